import { type Doc, DocNode, isList, Kind, summarize, Trait } from "./doc.ts";

/** A copy of `root` in which `replace` has had its way with each piece of text. */
export function replaceText(root: Doc, replace: (piece: string) => Doc | undefined): Doc {
  // An IfBreak may come before the end of the group that it watches.
  const copies = new Map<DocNode, DocNode>();

  function copy(doc: Doc): Doc {
    if (typeof doc === "string") return replace(doc) ?? doc;
    if (isList(doc)) return doc.map(copy);
    if (doc.kind === Kind.Text) return replace(doc.contents as string) ?? doc;
    if (doc.contents === "" && doc.detail === "") return doc;
    const known = copies.get(doc);
    if (known) return known;

    const hasDocs = doc.kind === Kind.IfBreak || doc.kind === Kind.Choice;
    const detail = hasDocs ? copy(doc.detail as Doc) : doc.detail;
    const contents = doc.kind === Kind.Choice ? (detail as Doc[])[0] : copy(doc.contents);
    const node = new DocNode(
      doc.kind,
      summarizeAgain(doc, contents, detail as Doc),
      contents,
      detail,
    );
    node.watched = doc.watched;
    copies.set(doc, node);
    return node;
  }

  const result = copy(root);
  for (const node of copies.values()) node.watched &&= copies.get(node.watched) ?? node.watched;
  return result;
}

/** The new width, with the traits of the old node and of its new contents. */
function summarizeAgain({ kind, summary }: DocNode, contents: Doc, flat: Doc): number {
  const traits = (summary | summarize(contents)) & Trait.All;
  if (kind === Kind.LineSuffix) return traits;
  const shown = summarize(kind === Kind.IfBreak ? flat : contents) | traits;
  return kind === Kind.Choice ? shown & ~Trait.BreaksGroup : shown;
}
