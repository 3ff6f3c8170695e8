import { isEquality } from "../../syntax/kinds.ts";
import {
  type BinaryExpression,
  type LogicalExpression,
  type Node,
  Type,
} from "../../syntax/nodes.ts";
import { fixedPrefixes } from "../analysis/constants.ts";
import { Trait, traitsOf } from "../analysis/traits.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

export const noConstantBinaryExpression = defineRule({
  name: "no-constant-binary-expression",
  why: "The result is the same whatever the program's data, so this does not test what it seems to.",
  hint: 'Check the operands, and whether parentheses are missing: "a + b ?? c" is "(a + b) ?? c".',
  types: [Type.BinaryExpression, Type.LogicalExpression],

  node(node, context) {
    if (node.type === Type.LogicalExpression) checkShortCircuit(node, context);
    else if (isEquality(node.operator)) checkEquality(node, context);
  },
});

const SETTLES_NULLISHNESS = Trait.Nullish | Trait.Present;

function checkShortCircuit(node: LogicalExpression, context: Context): void {
  if (node.operator === "??" && traitsOf(node.left) & SETTLES_NULLISHNESS) {
    context.report(node.left, 'The left side of "??" is always nullish, or never.');
  }
  // A chain is judged once, from its top.
  const parent = node.parent!;
  if (parent.type === Type.LogicalExpression && parent.left === node) return;
  for (const prefix of fixedPrefixes(node)) {
    const { operator } = prefix.parent as LogicalExpression;
    if (operator === "??") continue;
    context.report(prefix, `The left side of "${operator}" is always truthy, or never.`);
  }
}

function checkEquality({ left, right, operator }: BinaryExpression, context: Context): void {
  const isStrict = operator.length === 3;
  const ofLeft = traitsOf(left);
  const ofRight = traitsOf(right);
  const foregone =
    ofRight & traitsThatAnswer(left, ofLeft, isStrict)
      ? right
      : ofLeft & traitsThatAnswer(right, ofRight, isStrict)
        ? left
        : undefined;
  if (foregone) context.report(foregone, `This "${operator}" always gives the same answer.`);
  // With "==", one new object can still equal a primitive.
  else if ((isStrict ? ofLeft | ofRight : ofLeft & ofRight) & Trait.Fresh) {
    context.report(
      ofLeft & Trait.Fresh ? left : right,
      "A new object is never equal to another object.",
      {
        hint: "Compare the contents instead, as in list.length === 0.",
      },
    );
  }
}

/** A comparison with a constant asks a question. Any of these traits in the other side answers it. */
function traitsThatAnswer({ type }: Node, traits: Trait, isStrict: boolean): Trait {
  if (type === Type.SequenceExpression || type === Type.AssignmentExpression) return Trait.None;
  if (traits & Trait.Nullish) return SETTLES_NULLISHNESS;
  if (!(traits & Trait.OneBoolean)) return Trait.None;
  return Trait.OneBoolean | (isStrict ? Trait.NoBoolean : Trait.OneNumber);
}
