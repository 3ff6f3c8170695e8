/** Changes one value in a JSON or YAML text, and leaves its comments and layout as they are. */
import { basename, extname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { isCollection, isMap, isSeq, type Node, parse, parseDocument, stringify } from "yaml";
import { decodeText, encodeText } from "../../support/encoding.ts";

export type KeyPath = (string | number)[];
export type Change = [path: KeyPath, value: unknown];

/** An index one past the end appends. Undefined for a file that is neither JSON nor YAML. */
export function changeData(file: string, content: Buffer | undefined, changes: Change[]) {
  const { text, encoding } = decodeText(content ?? Buffer.alloc(0));
  const extension = extname(basename(file));
  // A name such as .huskyrc stands for either.
  const isJson = extension ? extension.startsWith(".json") : /^\s*(\{|\/[/*]|$)/.test(text);
  if (!isJson && !/^(\.ya?ml)?$/.test(extension)) return undefined;

  const ending = /\r\n?/.exec(text)?.[0] ?? "\n";
  let result = text.replace(/\r\n?/g, "\n");
  for (const [path, value] of changes) result = (isJson ? setJson : setYaml)(result, path, value);
  return encodeText(result.replaceAll("\n", ending), encoding);
}

/** The least that turns `current` into `wanted`, so that comments within it survive. */
export function findChanges(current: unknown, wanted: unknown, path: KeyPath = []): Change[] {
  if (isDeepStrictEqual(current, wanted)) return [];
  if (Array.isArray(current) && Array.isArray(wanted)) {
    if (!isDeepStrictEqual(current, wanted.slice(0, current.length))) return [[path, wanted]];
    return wanted.map((item, index): Change => [[...path, index], item]).slice(current.length);
  }
  const canMerge =
    isRecord(current) && isRecord(wanted) && Object.keys(current).every((key) => key in wanted);
  if (!canMerge) return [[path, wanted]];
  return Object.keys(wanted).flatMap((key) =>
    findChanges(current[key], wanted[key], [...path, key]),
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The library's own edits lay out the entry before the new one anew, and move its comment. */
function setJson(original: string, path: KeyPath, value: unknown): string {
  const text = parseTree(original) ? original : `${original.trimEnd()}\n{}\n`.trimStart();
  const nodeAt = (length: number) => findNodeAtLocation(parseTree(text)!, path.slice(0, length));
  let depth = path.length - 1;
  while (depth > 0 && !nodeAt(depth)?.children) depth--;
  const inner = path.slice(depth + 1).reduceRight(wrap, value);
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const indentationAt = (offset: number) =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1))![0];
  const spell = (data: unknown, offset: number) =>
    JSON.stringify(data, null, unit).replaceAll("\n", `\n${indentationAt(offset)}`);

  const parent = nodeAt(depth)!;
  const last = parent.children?.at(-1);
  const old = nodeAt(depth + 1);
  if (old || !last) {
    const { offset, length } = old ?? parent;
    const spelled = spell(old ? inner : wrap(inner, path[depth]), offset);
    const comments = old ? "" : text.slice(offset + 1, offset + length - 1).trimEnd();
    return (
      text.slice(0, offset) + spelled[0] + comments + spelled.slice(1) + text.slice(offset + length)
    );
  }
  const key = parent.type === "object" ? `${JSON.stringify(path[depth])}: ` : "";
  const end = last.offset + last.length;
  const [, comma, comment] = /^( *,)?(?:([ \t]*(?:\/\/.*|\/\*.*?\*\/)?)(?=\n)|)/.exec(
    text.slice(end),
  )!;
  const entry =
    comment === undefined
      ? ` ${key}${JSON.stringify(inner)}`
      : `${comment}\n${indentationAt(last.offset)}${key}${spell(inner, last.offset)}`;
  const rest = text.slice(end + (comma ?? "").length + (comment ?? "").length);
  return `${text.slice(0, end)},${entry}${comma ?? ""}${rest}`;
}

function setYaml(text: string, path: KeyPath, value: unknown): string {
  const document = parseDocument(text);
  let depth = path.length - 1;
  while (depth > 0 && !isCollection(document.getIn(path.slice(0, depth)))) depth--;
  const inner = path.slice(depth + 1).reduceRight(wrap, value);
  const parent = document.getIn(path.slice(0, depth)) as Node | undefined;
  const spliced = appendYaml(text, parent, wrap(inner, path[depth]));

  // The library keeps comments too, but lays the whole file out anew.
  if (isCollection(parent)) parent.set(path[depth], document.createNode(inner));
  else return spliced;
  try {
    if (isDeepStrictEqual(parse(spliced), document.toJS())) return spliced;
  } catch {
    // The key was there already, or the collection is in braces.
  }
  return document.toString({ lineWidth: 0 });
}

function wrap(value: unknown, key: string | number): unknown {
  return typeof key === "number" ? [value] : { [key]: value };
}

/** Adds lines after the last entry of a collection, or to a file that has only comments. */
function appendYaml(text: string, parent: Node | undefined, addition: unknown): string {
  const whole = text === "" || text.endsWith("\n") ? text : `${text}\n`;
  const lines = stringify(addition, { lineWidth: 0 });
  if (!isMap(parent) && !isSeq(parent)) return whole + lines;
  const [start, end] = parent.range!;
  const column = start - (whole.lastIndexOf("\n", start - 1) + 1);
  const position = whole.indexOf("\n", whole.slice(0, end).trimEnd().length) + 1;
  const indented = lines.replace(/^(?=.)/gm, " ".repeat(start === 0 ? 0 : column));
  return whole.slice(0, position) + indented + whole.slice(position);
}
