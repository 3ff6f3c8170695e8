/**
 * key: value     key:         ? key
 *                  value      : value
 */
import {
  align,
  choice,
  type Doc,
  group,
  hardline,
  ifBreak,
  ifGroupBreaks,
  line,
} from "../../doc/doc.ts";
import {
  type Entry,
  hasCoreTag,
  isBlockCollection,
  isBlockScalar,
  isFlowCollection,
  type Node,
  Type,
} from "../tree.ts";
import { isInline, printNode, printValue } from "./nodes.ts";
import { neverBreaks } from "./scalars.ts";
import type { Source } from "./source.ts";

const questionIfBroken = ifBreak("? ");

export function printPair(entry: Entry, parent: Node, source: Source): Doc {
  const { key, notes } = entry;
  const isInBlock = parent.type === Type.Mapping;
  const hasValue = entry.value !== undefined || hasValueComments(entry);
  if (!key) return hasValue ? [": ", align(2, printValue(entry, source, ""))] : ": ";

  let keyDoc = printNode(key, source, isInBlock);
  if (notes?.belowKey.length) keyDoc = [keyDoc, source.printCommentsBelow(notes.belowKey)];
  // A colon right after an alias would be part of its name.
  const colon = key.type === Type.Alias ? " :" : ":";
  if (!hasValue) {
    if (parent.type === Type.FlowMapping) return keyDoc;
    const takesColon =
      isInBlock && neverBreaks(key, source) && !key.notes?.trailing && !hasCoreTag(parent, "set");
    return takesColon ? [keyDoc, colon] : ["? ", align(2, keyDoc)];
  }

  if (!isInline(key) || notes?.inside.length) {
    const comments = notes?.inside.length ? [source.printComments(notes.inside), hardline] : "";
    const value = printValue(entry, source, "");
    return ["? ", align(2, keyDoc), hardline, comments, ": ", align(2, value)];
  }

  const valueDoc = printValue(entry, source, "");
  const isKeyFirm = !key.notes && !notes?.belowKey.length && neverBreaks(key, source);
  if (isKeyFirm && !key.isMultiline && staysBesideKey(entry, source)) {
    // Most lines are of this kind, and one string is the least work to render.
    const isText = typeof keyDoc === "string" && typeof valueDoc === "string";
    return isText ? `${keyDoc}${colon} ${valueDoc}` : [keyDoc, colon, " ", valueDoc];
  }
  const gap = gapBeforeValue(entry, isInBlock);
  const implicitValue = align(source.options.tabWidth, [colon, gap, valueDoc]);
  if (isKeyFirm) return choice([[keyDoc, implicitValue]]);
  const keyGroup = group(align(2, keyDoc));
  const explicitValue = [hardline, ": ", align(2, valueDoc)];
  return choice([
    [group([questionIfBroken, keyGroup]), ifGroupBreaks(keyGroup, explicitValue, implicitValue)],
  ]);
}

function hasValueComments({ notes }: Entry): boolean {
  if (!notes) return false;
  return notes.trailing !== undefined || notes.inside.length > 0 || notes.below.length > 0;
}

/** A value that cannot be wrapped gains nothing from a line of its own. */
function staysBesideKey({ value, notes }: Entry, source: Source): boolean {
  const hasOwnLineComments =
    notes?.below.length || value?.notes?.before.length || value?.notes?.inside.length;
  return !hasOwnLineComments && neverBreaks(value, source);
}

function gapBeforeValue({ key, value, notes }: Entry, isInBlock: boolean): Doc {
  if (!value) return notes?.trailing ? " " : "";
  if (value.notes?.before.length) return hardline;
  if (isBlockCollection(value)) return value.properties ? line : hardline;
  if (isBlockScalar(value)) return line;
  if (notes?.below.length && isFlowCollection(value) && value.entries.length === 0) return " ";
  return notes?.below.length || (isInBlock && key?.notes?.trailing) ? hardline : line;
}
