/** Drops the parts of an expression that only make a value, where nobody uses the value. */
import {
  type CallExpression,
  type Expression,
  type ExpressionStatement,
  type ForStatement,
  type Node,
  type SequenceExpression,
  Type,
  type UnaryExpression,
} from "../../../syntax/nodes.ts";
import {
  Effect,
  hasSideEffects,
  isPath,
  isTypeofGlobal,
  ownEffectsOf,
} from "../analysis/effects.ts";
import { frameOf } from "../analysis/frame.ts";
import { isSpecialCallee, lastOf, MAX_DEPTH } from "../analysis/shapes.ts";
import { array, conditional, literal, logical, sequenceOrNull, statement } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { guarded } from "./negation.ts";

export const SIDE_EFFECTS: Family = {
  [Type.ExpressionStatement]: [trimStatement],
  [Type.ForStatement]: [trimLoopHead],
  [Type.SequenceExpression]: [trimSequence],
  [Type.UnaryExpression]: [trimVoid],
  [Type.CallExpression]: [trimUnusedResult],
};

/** What is left of `node` when its value is not needed: itself, a part of it, or nothing. */
export function withoutValue(node: Expression, context: Context, depth = 0): Expression | null {
  if (depth++ > MAX_DEPTH || ownEffectsOf(node, context) & Effect.Observable) return node;
  switch (node.type) {
    case Type.UnaryExpression:
      return isTypeofGlobal(node) ? null : withoutValue(node.argument, context, depth);
    case Type.BinaryExpression:
      return effectsOfAll([node.left, node.right], context, depth);
    case Type.LogicalExpression: {
      const right = withoutValue(node.right, context, depth);
      if (right === null) return withoutValue(node.left, context, depth);
      return right === node.right ? node : logical(node, node.operator, node.left, right);
    }
    case Type.ConditionalExpression: {
      const consequent = withoutValue(node.consequent, context, depth);
      const alternate = withoutValue(node.alternate, context, depth);
      if (consequent === node.consequent && alternate === node.alternate) return node;
      if (consequent && alternate) return conditional(node, node.test, consequent, alternate);
      if (consequent) return guarded(node.test, "&&", consequent, context);
      if (alternate) return guarded(node.test, "||", alternate, context);
      return withoutValue(node.test, context, depth);
    }
    case Type.SequenceExpression: {
      // The other parts had their turn when the sequence was visited.
      const last = withoutValue(lastOf(node), context, depth);
      return last === lastOf(node)
        ? node
        : sequenceOrNull([...node.expressions.slice(0, -1), last]);
    }
    case Type.TemplateLiteral:
      return effectsOfAll(node.expressions, context, depth);
    case Type.MemberExpression:
      return effectsOfAll(
        node.computed ? [node.object, node.property] : [node.object],
        context,
        depth,
      );
    case Type.CallExpression:
    case Type.NewExpression: {
      if (node.pure) context.warn(node, "Dropped a call that is marked as pure.");
      const parts = isPath(node.callee) ? node.arguments : [node.callee, ...node.arguments];
      return effectsOfAll(parts, context, depth);
    }
    case Type.ArrayExpression:
      if (node.elements.some((part) => part?.type === Type.SpreadElement)) break;
      return effectsOfAll(node.elements, context, depth);
    case Type.ObjectExpression: {
      const values = node.properties.map((part) =>
        part.type === Type.Property && !part.computed ? part.value : null,
      );
      if (values.includes(null)) break;
      return effectsOfAll(values, context, depth);
    }
  }
  return hasSideEffects(node, context) ? node : null;
}

function effectsOfAll(parts: readonly (Node | null)[], context: Context, depth: number) {
  return sequenceOrNull(
    parts.map((part) => {
      if (part?.type === Type.SpreadElement) return array(part, [part]);
      return part && withoutValue(part as Expression, context, depth);
    }),
  );
}

function trimStatement(node: ExpressionStatement, context: Context) {
  if (node.directive !== null) return;
  const rest = withoutValue(node.expression, context);
  if (rest === node.expression) return;
  // A statement that a rewrite emptied is no news to its author.
  if (rest === null && context.round === 1 && node.expression.type !== Type.UnaryExpression) {
    context.warn(node, "Dropped a statement that has no effect.");
  }
  return statement(node, rest && context.simplify(rest, Use.Discarded));
}

function trimLoopHead(node: ForStatement, context: Context) {
  const { init, update } = node;
  if (init !== null && init.type !== Type.VariableDeclaration)
    node.init = withoutValue(init, context);
  node.update &&= withoutValue(node.update, context);
  return node.init === init && node.update === update ? undefined : node;
}

/** `(0, a, b(), c)` => `(b(), c)` */
function trimSequence(node: SequenceExpression, context: Context, use: Use) {
  const { expressions } = node;
  const last = lastOf(node);
  if (use === Use.Callee && expressions.length === 2 && isSpecialCallee(last)) {
    if (expressions[0].type === Type.NumericLiteral) return;
  }
  let trimmed: (Expression | null)[] | undefined;
  for (let index = 0; index < expressions.length - 1; index++) {
    const rest = withoutValue(expressions[index], context);
    if (rest !== expressions[index]) (trimmed ??= expressions.slice())[index] = rest;
  }
  return trimmed && sequenceOrNull(trimmed)!;
}

/** `void [f()]` => `void f()` */
function trimVoid(node: UnaryExpression, context: Context) {
  const { operator, argument } = node;
  if (operator !== "void" || (argument.type === Type.NumericLiteral && argument.value === 0))
    return;
  node.argument = withoutValue(argument, context) ?? literal(node, 0);
  return node.argument === argument ? undefined : node;
}

/** `(function () { a(); return b })();` => `(function () { a(); b })();` */
function trimUnusedResult(node: CallExpression, context: Context, use: Use) {
  const { callee } = node;
  if (use !== Use.Discarded || callee.type !== Type.FunctionExpression) return;
  if (callee.id !== null || callee.async || callee.generator || context.input.usesCallee) return;
  const { body } = callee.body;
  const last = body.at(-1);
  if (last?.type !== Type.ReturnStatement || last.argument === null) return;
  body[body.length - 1] = statement(last, last.argument);
  frameOf(callee).needsVisit = true;
  return node;
}
