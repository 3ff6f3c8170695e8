import {
  Type,
  type ArrowFunctionExpression,
  type CallExpression,
  type ImportExpression,
  type NewExpression,
  type Node,
  type TSExternalModuleReference,
  type TSImportType,
} from "../../syntax/nodes.ts";
import { hasComment, isIgnored } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { formatEmptyBrackets } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  breakParent,
  choice,
  group,
  indent,
  join,
  line,
  softline,
  willBreak,
  type Doc,
} from "../../../doc/doc.ts";
import { commaAndEmptyLine, commaLine } from "../../../doc/shapes.ts";
import { isCallOrNew, isJsxElement, skipChainWrappers } from "../node-kinds.ts";
import { precedesEmptyLine } from "../../../text/source-text.ts";
import { entryCount, isNumberTable } from "./arrays.ts";
import { formatArrow } from "./arrows.ts";
import { formatHuggedFunction } from "./functions.ts";
import { complete, formatEach, formatNode } from "./node.ts";
import { canTrailCallback } from "./simplicity.ts";
import { isHuggedEmbeddedCode } from "./templates.ts";
import { isFunctionOrArrow } from "../../syntax/kinds.ts";

/** Which argument of a call keeps its first line next to the parenthesis. */
export enum Hug {
  None,
  First,
  Last,
}

type Caller =
  CallExpression | NewExpression | ImportExpression | TSImportType | TSExternalModuleReference;

export function formatArguments(node: Caller, values: readonly Node[], context: Context): Doc {
  if (values.length === 0) return formatEmptyBrackets("(", node, ")");
  if (isHookWithDependencies(values)) return ["(", join(", ", formatEach(values, context)), ")"];

  const parts: Doc[] = [];
  const last = values.length - 1;
  let hasEmptyLine = false;
  for (let index = 0; index < last; index++) {
    const isSpaced = precedesEmptyLine(context.text, values[index].end);
    parts.push(formatNode(values[index], context), isSpaced ? commaAndEmptyLine : commaLine);
    hasEmptyLine ||= isSpaced;
  }
  parts.push(formatNode(values[last], context));

  const comma = isCallOrNew(node) ? context.modernComma : "";
  if (hasEmptyLine || (node.parent!.type !== Type.Decorator && composesFunctions(values))) {
    return oneEachLine(parts, comma);
  }
  if (hugsFirst(values)) return formatHuggingFirst(values[0], parts, comma, context);
  if (hugsLast(values) || (last === 0 && isHuggedEmbeddedCode(values[0], context)))
    return formatHuggingLast(values[last], parts, comma, context);

  const inner = indent([softline, parts, comma]);
  const doc = ["(", inner, softline, ")"];
  return isLongCurriedCall(node) ? doc : group(doc, willBreak(inner));
}

function oneEachLine(parts: Doc, comma: Doc): Doc {
  return group(["(", indent([line, parts, comma]), line, ")"], true);
}

/** In `connect(a, b, c)(d)`, the first list should break before the second does. */
export function isLongCurriedCall(node: Caller): boolean {
  const parent = node.parent!;
  return (
    node.type === Type.CallExpression &&
    parent.type === Type.CallExpression &&
    parent.callee === node &&
    parent.arguments.length > 0 &&
    node.arguments.length > parent.arguments.length
  );
}

/** `useEffect(() => { … }, [a, b])`, also with a leading `ref`. */
function isHookWithDependencies(values: readonly Node[]): boolean {
  const first = values.length === 3 && values[0].type === Type.Identifier ? 1 : 0;
  if (values.length !== first + 2) return false;
  const callback = values[first];
  return (
    callback.type === Type.ArrowFunctionExpression &&
    callback.params.length === 0 &&
    callback.body.type === Type.BlockStatement &&
    values[first + 1].type === Type.ArrayExpression &&
    values.every((value) => value.comments === null)
  );
}

/** Two callbacks, or a call with a callback among other arguments, as in `pipe(a, map(f))`. */
function composesFunctions(values: readonly Node[]): boolean {
  if (values.length < 2) return false;
  let callbacks = 0;
  for (const value of values) {
    if (isFunctionOrArrow(value) && ++callbacks > 1) return true;
    const inner = skipChainWrappers(value);
    if (inner.type === Type.CallExpression && inner.arguments.some(isFunctionOrArrow)) return true;
  }
  return false;
}

function hugsFirst(values: readonly Node[]): boolean {
  if (values.length !== 2) return false;
  const first = values[0];
  const second = values[1];
  return (
    isFunctionOrArrow(first) &&
    first.body.type === Type.BlockStatement &&
    first.comments === null &&
    canTrailCallback(second) &&
    !canHug(second)
  );
}

function hugsLast(values: readonly Node[]): boolean {
  const last = values[values.length - 1];
  if (!canHug(last) || hasComment(last, Role.Leading | Role.Trailing)) return false;
  if (values.length === 1) return true;
  const previous = values[values.length - 2];
  if (previous.type === last.type || isNumberTable(last)) return false;
  return !(
    values.length === 2 &&
    previous.type === Type.ArrowFunctionExpression &&
    last.type === Type.ArrayExpression
  );
}

function canHug(node: Node): boolean {
  switch (node.type) {
    case Type.ObjectExpression:
    case Type.ArrayExpression:
      return entryCount(node) > 0 || node.comments !== null;
    case Type.TSTypeAssertion:
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return canHug(node.expression);
    case Type.FunctionExpression:
      return true;
    case Type.ArrowFunctionExpression:
      return canHugArrow(node);
    default:
      return false;
  }
}

function canHugArrow(arrow: ArrowFunctionExpression): boolean {
  let body: Node = arrow.body;
  if (skipChainWrappers(body).type === Type.CallExpression) return true;
  if (body.type === Type.ConditionalExpression) return true;
  while (body.type === Type.ArrowFunctionExpression) body = body.body;
  return (
    body.type === Type.BlockStatement ||
    body.type === Type.ObjectExpression ||
    body.type === Type.ArrayExpression ||
    isJsxElement(body)
  );
}

/** A function with its signature on one line. Null when the signature cannot be. */
function formatHugged(node: Node, usual: Doc, hug: Hug, context: Context): Doc | null {
  if (!isFunctionOrArrow(node) || isIgnored(node)) return usual;
  if (node.type === Type.FunctionExpression && hug === Hug.First) return usual;
  const doc =
    node.type === Type.ArrowFunctionExpression
      ? formatArrow(node, hug, context)
      : formatHuggedFunction(node, context);
  return doc === null ? null : complete(node, doc, context);
}

function formatHuggingFirst(first: Node, parts: Doc[], comma: Doc, context: Context): Doc {
  const hugged = willBreak(parts[2]) ? null : formatHugged(first, parts[0], Hug.First, context);
  return chooseHugging("(", hugged, [", ", parts[2], ")"], oneEachLine(parts, comma));
}

function formatHuggingLast(last: Node, parts: Doc[], comma: Doc, context: Context): Doc {
  const head = ["(", ...parts.slice(0, -1)];
  const hugged = willBreak(head) ? null : formatHugged(last, parts.at(-1)!, Hug.Last, context);
  return chooseHugging(head, hugged, ")", oneEachLine(parts, comma));
}

/** All on one line, or only the hugged argument broken, or else the fallback. */
function chooseHugging(before: Doc, hugged: Doc | null, after: Doc, fallback: Doc): Doc {
  if (hugged === null) return fallback;
  const opened = [before, group(hugged, true), after];
  return willBreak(hugged)
    ? [breakParent, choice([opened, fallback])]
    : choice([[before, hugged, after], opened, fallback]);
}
