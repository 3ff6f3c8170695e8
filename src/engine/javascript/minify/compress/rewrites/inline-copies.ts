/** `function isNil(a) { return a == null } isNil(b)` => `b == null`, at every call. */
import { isFunction } from "../../../syntax/kinds.ts";
import {
  type CallExpression,
  copyNode,
  type Expression,
  type FunctionNode,
  type Identifier,
  type Node,
  overwriteNode,
  Type,
} from "../../../syntax/nodes.ts";
import { cloneTree, walk } from "../../../syntax/walk.ts";
import { contains } from "../analysis/control-flow.ts";
import { Effect, footprintOf, hasSideEffects, ownEffectsOf } from "../analysis/effects.ts";
import { frameOf, isOpenBetween } from "../analysis/frame.ts";
import { hasNoSpread, isLiteral } from "../analysis/shapes.ts";
import { sizeOf } from "../analysis/size.ts";
import {
  isSettled,
  knownValueOf,
  type Variable,
  variableIn,
  variableOf,
} from "../analysis/variable.ts";
import { literal, sequenceOrNull } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { sink } from "./collapse.ts";

export const INLINE_COPIES: Family = { [Type.CallExpression]: [copyBody] };

/** About what `function f(){return }` takes. */
const DECLARATION_SIZE = 20;

/** More than `f()` takes, because copies of a body compress better than their length says. */
const CALL_SIZE = 7;

function copyBody(node: CallExpression, context: Context, use: Use) {
  const { callee, arguments: values } = node;
  if (callee.type !== Type.Identifier || use === Use.Reference || !hasNoSpread(values)) return;
  const source = knownValueOf(callee);
  if (!isFunction(source) || !isMovable(source, variableOf(callee), context)) return;
  const { params, body } = source;
  if (body.type === Type.BlockStatement && body.body.length === 0) {
    variableOf(callee).reads--;
    return sequenceOrNull([...values, literal(node, undefined)])!;
  }
  const result = resultOf(source);
  if (
    result === null ||
    values.length !== params.length ||
    !isWorthCopying(result, source, variableOf(callee))
  )
    return;

  const copy = cloneTree(result);
  const outerNames = namesIn(copy).filter((name) => variableOf(name).owner !== frameOf(source));
  const outerVariables = outerNames.map(variableOf);
  // A call of a function that is copied in its turn could go on for ever.
  if (outerVariables.some((variable) => variable.calls > 0 && variable.kind !== "global")) return;
  if (!substitute(copy, params as Identifier[], values, context)) return;
  for (const variable of outerVariables) variable.addUse(context.frame);
  variableOf(callee).reads--;
  return copy;
}

function isMovable(node: FunctionNode, variable: Variable, context: Context): boolean {
  const frame = frameOf(node);
  if (node.async || (node.type !== Type.ArrowFunctionExpression && node.generator)) return false;
  // A copy would lose the mark that lets an unused call go.
  if (frame.staysApart || node.pure) return false;
  if (frame.usesCallState || frame.isSealed || frame.height > 0 || !context.mayCrossScopes)
    return false;
  // With one use, the function itself moves, and leaves an empty one behind.
  if (variable.countedReads < 2 || !variable.isConstant) return false;
  if (frame.isStrict !== context.frame.isStrict) return false;
  const isPlain = (name: Node) =>
    variableIn(name)?.writes === 1 && variableIn(name)!.declarations === 1;
  return node.params.every(isPlain) && isOpenBetween(variable.owner, context.frame, frame);
}

function resultOf(node: FunctionNode): Expression | null {
  const { body } = node;
  if (body.type !== Type.BlockStatement) return body;
  const [only] = body.body;
  const isNamed = node.type === Type.FunctionExpression && node.id !== null;
  return body.body.length === 1 && only.type === Type.ReturnStatement && !isNamed
    ? only.argument
    : null;
}

function isWorthCopying(result: Expression, { params }: FunctionNode, variable: Variable): boolean {
  const callSize = CALL_SIZE + 2 * params.length;
  const isDropped = variable.isOnlyCalled && !variable.isVisible;
  const limit = callSize + (isDropped ? (DECLARATION_SIZE + callSize) / variable.countedReads : 0);
  if (sizeOf(result, limit) > limit) return false;
  // Each site of a tagged template has its own array of strings.
  return !contains(
    result,
    (part) =>
      part.type === Type.TaggedTemplateExpression ||
      part.type === Type.ClassExpression ||
      isFunction(part),
  );
}

function namesIn(root: Node): Identifier[] {
  const names: Identifier[] = [];
  walk(
    root,
    (node) => void (node.type === Type.Identifier && node.binding !== null && names.push(node)),
  );
  return names;
}

/** Puts each argument where its parameter is read, if that keeps the order of what they do. */
function substitute(
  copy: Expression,
  params: Identifier[],
  values: Expression[],
  context: Context,
) {
  const names = namesIn(copy);
  const areCalm = values.every((value) => !hasSideEffects(value, context));
  const ownWrites = footprintOf(copy, context).writes;
  const repeated: Variable[] = [];
  for (let index = params.length - 1; index >= 0; index--) {
    const parameter = variableOf(params[index]);
    const value = values[index];
    const uses = names.filter(
      (name) => name.type === Type.Identifier && variableOf(name) === parameter,
    );
    if (isLiteral(value) || (areCalm && isSteady(value, ownWrites, context))) {
      for (const name of uses)
        overwriteNode(name, isLiteral(value) ? cloneTree(value) : copyNode(value));
      if (value.type === Type.Identifier)
        repeated.push(...uses.slice(1).map(() => variableOf(value)));
    } else if (
      uses.length !== 1 ||
      !sink(value, parameter, (search) => search.pass(copy), context)
    ) {
      return false;
    }
  }
  for (const variable of repeated) variable.addUse(context.frame);
  return true;
}

/** A name whose value nothing in the copy can change. */
function isSteady(node: Expression, ownWrites: Variable[], context: Context): boolean {
  if (node.type !== Type.Identifier || !isSettled(node) || node.name === "eval") return false;
  return (
    (ownEffectsOf(node, context) & ~Effect.ReadsOuter) === 0 &&
    !ownWrites.includes(variableOf(node))
  );
}
