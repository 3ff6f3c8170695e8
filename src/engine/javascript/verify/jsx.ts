import { Type, type JSXChild } from "../syntax/nodes.ts";

/** What JSX makes of text: white space that touches a line break goes, and lines join with a space. */
function meaningOf(raw: string): string {
  const lines = raw.split(/\r\n?|\n/);
  if (lines.length === 1) return raw;
  const words = lines.map((line, index) => {
    let [start, end] = [0, line.length];
    while (index > 0 && isBlank(line[start])) start++;
    while (index < lines.length - 1 && end > start && isBlank(line[end - 1])) end--;
    return line.slice(start, end);
  });
  return words.filter(Boolean).join(" ");
}

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

function textOf(child: JSXChild): string | undefined {
  if (child.type === Type.JSXText) return meaningOf(child.raw);
  if (child.type !== Type.JSXExpressionContainer) return undefined;
  const { expression } = child;
  return expression.type === Type.StringLiteral && expression.value === " " ? " " : undefined;
}

/**
 * An element's children, and the text before each and after the last. `{" "}` counts as text, and
 * a run of spaces as one, since Prettier swaps them freely and a page shows them alike.
 */
export function splitChildren(children: JSXChild[]): { texts: string[]; nodes: JSXChild[] } {
  const texts = [""];
  const nodes = [];
  for (const child of children) {
    const text = textOf(child);
    if (text !== undefined) {
      texts[texts.length - 1] += text;
    } else {
      nodes.push(child);
      texts.push("");
    }
  }
  return { texts: texts.map((text) => text.replace(/[ \t]+/g, " ")), nodes };
}

/** Changing an attribute's quotes swaps the quotes inside it with their entities. */
export function attributeText(value: string): string {
  return value.replaceAll("&quot;", '"').replaceAll("&apos;", "'").replace(/\r\n?/g, "\n");
}
