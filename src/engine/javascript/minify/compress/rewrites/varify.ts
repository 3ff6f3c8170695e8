/** `const` => `let`, or `var` where most are, so that declarations look alike and can be joined. */
import {
  type ForInStatement,
  type ForOfStatement,
  type ForStatement,
  Type,
  type VariableDeclaration,
} from "../../../syntax/nodes.ts";
import { forEachTarget } from "../analysis/shapes.ts";
import { type Variable, variableOf } from "../analysis/variable.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";

export const VARIFY: Family = {
  [Type.VariableDeclaration]: [
    (node, context) => (loosen(node, context.isInLoop, context) ? node : undefined),
  ],
  [Type.ForStatement]: [loosenHead],
  [Type.ForInStatement]: [loosenHead],
  [Type.ForOfStatement]: [loosenHead],
};

function loosenHead<N extends ForStatement | ForInStatement | ForOfStatement>(
  node: N,
  context: Context,
) {
  const head = node.type === Type.ForStatement ? node.init : node.left;
  return head?.type === Type.VariableDeclaration && loosen(head, true, context) ? node : undefined;
}

function loosen(node: VariableDeclaration, isInLoop: boolean, context: Context): boolean {
  if (node.kind !== "const" && node.kind !== "let") return false;
  const variables: Variable[] = [];
  forEachTarget(node, (name) => variables.push(variableOf(name)));
  if (variables.some(({ isOpaque, isVisible }) => isOpaque || isVisible)) return false;

  const kind = canBeVar(node, variables, isInLoop, context) ? "var" : "let";
  if (kind === node.kind || (kind === "let" && !context.input.hasLet)) return false;
  node.kind = kind;
  for (const variable of variables) variable.kind = kind;
  return true;
}

function canBeVar(
  node: VariableDeclaration,
  variables: Variable[],
  isInLoop: boolean,
  context: Context,
) {
  if (context.newVariables === null || context.keepsNames) return false;
  // Among `let`s, a `var` would spoil the likeness, and hold on to its name beyond its block.
  if (context.input.hasLet && context.frame.varMajority <= 0) return false;
  // In a loop, each turn has its own `let`, which starts out undefined.
  if (isInLoop && variables.some(({ isCaptured }) => isCaptured)) return false;
  const isSetAfresh = !context.isInLoop || node.declarations.every(({ init }) => init !== null);
  return isSetAfresh && variables.every(({ earlyUses }) => earlyUses === 0);
}
