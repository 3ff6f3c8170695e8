import { endOfLine, normalizeLabel, skipBlanks } from "../characters.ts";
import type { Block, Document, Leaf } from "../tree.ts";
import { Finder } from "./finder.ts";
import { labelEnd, parseDefinedTarget } from "./targets.ts";

/** Moves the `[label]: url` lines that open a paragraph to `blocks`. It may be left empty. */
export function takeDefinitions(paragraph: Leaf, blocks: Block[], document: Document): void {
  const { text } = paragraph;
  const { source } = document;
  const finder = new Finder(text);
  let offset = 0;
  while (text[offset] === "[") {
    const colon = labelEnd(text, offset);
    const target = text[colon] === ":" ? parseDefinedTarget(finder, colon + 1) : undefined;
    if (!target) break;
    const { start, firstLine } = paragraph;
    let lastLine = firstLine;
    let end = endOfLine(source, start);
    for (let at = endOfLine(text, offset); at < target.end; at = endOfLine(text, at + 1)) {
      lastLine++;
      end = endOfLine(source, end + 1);
    }
    const label = text.slice(offset + 1, colon - 1);
    const { url, title } = target;
    blocks.push({ kind: "definition", start, end, firstLine, lastLine, label, url, title });
    document.labels.add(normalizeLabel(label));

    offset = skipBlanks(text, target.end + 1);
    paragraph.firstLine = lastLine + 1;
    paragraph.start = endOfLine(source, end + 1) - (endOfLine(text, offset) - offset);
  }
  paragraph.text = text.slice(offset);
}
