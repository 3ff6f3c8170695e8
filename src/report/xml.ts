type Attributes = Record<string, string | number>;

export interface XmlElement {
  name: string;
  attributes: Attributes;
  content: XmlElement[] | string;
}

export function element(
  name: string,
  attributes: Attributes,
  content: XmlElement[] | string = [],
): XmlElement {
  return { name, attributes, content };
}

export function printXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${printElement(root, "")}`;
}

function printElement({ name, attributes, content }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  const opening = `${indent}<${name}${pairs.join("")}`;
  if (content.length === 0) return `${opening}/>\n`;
  if (typeof content === "string") return `${opening}>${escape(content, /[&<>\r]/g)}</${name}>\n`;

  const children = content.map((child) => printElement(child, `${indent}  `));
  return `${opening}>\n${children.join("")}${indent}</${name}>\n`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML 1.0 cannot hold control characters or half a surrogate pair, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\x7e\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** `::` and `##[` would be workflow commands if the report were printed in a job on GitHub. */
const COMMAND_OPENER = /:(?=:)|(?<=##)\[/g;

function escape(text: string, special: RegExp): string {
  const toReference = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
  return text
    .replace(FORBIDDEN, "\ufffd")
    .replace(special, toReference)
    .replace(COMMAND_OPENER, toReference);
}
