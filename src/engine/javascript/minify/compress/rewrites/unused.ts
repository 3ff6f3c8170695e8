/** Drops the variables, functions, classes and imports that nothing reads. */
import {
  type AssignmentExpression,
  type BinaryOperator,
  type ClassExpression,
  type Expression,
  type FunctionExpression,
  type Identifier,
  type ImportDeclaration,
  type Node,
  type Statement,
  type TryStatement,
  Type,
  type VariableDeclaration,
  type VariableDeclarator,
  type ForStatement,
} from "../../../syntax/nodes.ts";
import { isKeptBy } from "../../mangle/kept-names.ts";
import { isUsing } from "../analysis/control-flow.ts";
import { hasSideEffects } from "../analysis/effects.ts";
import { isAnonymous, isUndefined } from "../analysis/shapes.ts";
import { isSettled, type Variable, variableIn, variableOf } from "../analysis/variable.ts";
import { binary, declaration, sequence, sequenceOrNull, statement } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { withoutValue } from "./side-effects.ts";

export const UNUSED: Family = {
  [Type.AssignmentExpression]: [dropUnreadWrite],
  [Type.FunctionExpression]: [dropOwnName],
  [Type.ClassExpression]: [dropOwnName],
  [Type.TryStatement]: [dropCatchParameter],
  [Type.ImportDeclaration]: [dropSpecifiers],
  [Type.ForStatement]: [dropLoopVariables],
};

/** `a = f()` => `f()`, where nothing reads `a` afterwards. */
function dropUnreadWrite(node: AssignmentExpression, context: Context) {
  const { left } = node;
  if (left.type !== Type.Identifier) return;
  const isUnread = variableOf(left).isUnread || context.deadWrites.has(left);
  return isUnread ? withoutWrite(node, context) : undefined;
}

/** The value of an assignment to a variable, where the write itself cannot throw. */
export function withoutWrite(node: AssignmentExpression, context: Context): Expression | undefined {
  const { operator, right } = node;
  const name = node.left as Identifier;
  const variable = variableOf(name);
  if (context.options.unused !== true || variable.isOpaque) return;
  if (variable.hasDeadZone && !isSettled(name)) return;
  if (operator === "&&=" || operator === "||=" || operator === "??=") return;
  if (context.keepsNames && isAnonymous(right)) return;
  variable.writes--;
  variable.forgetValue();
  return operator === "="
    ? right
    : binary(node, operator.slice(0, -1) as BinaryOperator, name, right);
}

function isUnmentioned(node: Node | null): boolean {
  const variable = variableIn(node);
  return (
    variable !== null && variable.isUnread && variable.writes <= 1 && variable.declarations === 1
  );
}

function dropOwnName(node: FunctionExpression | ClassExpression, context: Context) {
  const { keepFnames, keepClassnames } = context.options;
  if (!isUnmentioned(node.id)) return;
  if (isKeptBy(node.type === Type.ClassExpression ? keepClassnames : keepFnames, node.id!.name))
    return;
  node.id = null;
  return node;
}

function dropCatchParameter(node: TryStatement, context: Context) {
  if (!context.input.hasBareCatch || !node.handler || !isUnmentioned(node.handler.param)) return;
  node.handler.param = null;
  return node;
}

/** `import { a } from "b"` => `import "b"`, which still runs the module. */
function dropSpecifiers(node: ImportDeclaration, context: Context) {
  const unused = node.specifiers.filter(({ local }) => isUnmentioned(local));
  if (unused.length === 0 || node.phase !== null) return;
  for (const { local } of unused) warnUnused(local, "import", context);
  node.specifiers = node.specifiers.filter(({ local }) => !isUnmentioned(local));
  return node;
}

export function warnUnused(name: Identifier, what: string, context: Context): void {
  if (!variableOf(name).wasRead) context.warn(name, `Dropped the unused ${what} ${name.name}.`);
}

function dropLoopVariables(node: ForStatement, context: Context) {
  const { init } = node;
  if (init?.type !== Type.VariableDeclaration || isUsing(init)) return;
  const isIdle = (part: VariableDeclarator) =>
    isNeedless(part, init) && (part.init === null || !hasSideEffects(part.init, context));
  const kept: VariableDeclarator[] = [];
  for (const part of init.declarations) {
    if (isIdle(part)) countOut(part, init, context);
    else kept.push(part);
  }
  if (kept.length === init.declarations.length) return;
  init.declarations = kept;
  if (kept.length === 0) node.init = null;
  return node;
}

export function dropUnusedDeclarations(body: Statement[], context: Context) {
  let result: Statement[] | undefined;
  for (let index = 0; index < body.length; index++) {
    const node = body[index];
    const rest = withoutUnused(node, context);
    if (rest === undefined) result?.push(node);
    else {
      result ??= body.slice(0, index);
      for (const part of rest) result.push(part);
    }
  }
  return result;
}

function withoutUnused(node: Statement, context: Context): Statement[] | undefined {
  if (node.type === Type.VariableDeclaration) return withoutUnusedVariables(node, context);
  if (node.type !== Type.FunctionDeclaration && node.type !== Type.ClassDeclaration) return;
  const isClass = node.type === Type.ClassDeclaration;
  if (!isUnmentioned(node.id) || (isClass && hasSideEffects(node, context))) return;
  warnUnused(node.id!, isClass ? "class" : "function", context);
  return [];
}

/** The variable can do without this declarator, apart from what its initializer does. */
function isNeedless({ id, init }: VariableDeclarator, { kind }: VariableDeclaration): boolean {
  const variable = variableIn(id);
  if (variable === null || variable.isFragile) return false;
  const isRepeated = kind === "var" && variable.declarations > 1 && !variable.isOpaque;
  if (init === null && isRepeated) return true;
  const ownWrites = init === null && kind === "var" ? 0 : 1;
  return variable.isUnread && (isRepeated || variable.writes <= ownWrites);
}

function countOut(
  { id, init }: VariableDeclarator,
  { kind }: VariableDeclaration,
  context: Context,
) {
  const variable = variableIn(id)!;
  if (--variable.declarations === 0) warnUnused(id as Identifier, "variable", context);
  if (init !== null || kind !== "var") variable.writes--;
}

/** `var a = 1, b = f(), c = 2` => `var a = 1, c = (f(), 2)` */
function withoutUnusedVariables(node: VariableDeclaration, context: Context) {
  const isSpare = (part: VariableDeclarator) =>
    isNeedless(part, node) || hasSpareValue(part, node, context);
  if (isUsing(node) || !node.declarations.some(isSpare)) return;
  const result: Statement[] = [];
  let kept: VariableDeclarator[] = [];
  let effects: (Expression | null)[] = [];
  const flush = (effect: Expression | null) => {
    if (kept.length > 0)
      result.push(declaration(result.length > 0 ? kept[0] : node, node.kind, kept));
    if (effect !== null) result.push(statement(effect, context.simplify(effect, Use.Discarded)));
    kept = [];
  };
  for (const part of node.declarations) {
    if (isNeedless(part, node)) {
      countOut(part, node, context);
      effects.push(part.init && withoutValue(part.init, context));
      continue;
    }
    if (hasSpareValue(part, node, context)) dropValue(part, node);
    const effect = sequenceOrNull(effects);
    effects = [];
    if (effect !== null) {
      const fitsInside = part.init !== null && !context.keepsNames && kept.some(({ init }) => init);
      if (fitsInside) part.init = sequence(effect, part.init!);
      else flush(effect);
    }
    kept.push(part);
  }
  flush(sequenceOrNull(effects));
  return result;
}

/** `let a = void 0`, or a value that is overwritten or forgotten before anything reads it. */
function hasSpareValue(
  { id, init }: VariableDeclarator,
  { kind }: VariableDeclaration,
  context: Context,
) {
  if (init === null || id.type !== Type.Identifier || kind === "const") return false;
  const variable = variableOf(id);
  if (kind === "var" && variableIn(init) === variable && !variable.isOpaque) return true;
  if (isUndefined(init) && (kind === "let" || isStillUndefined(variable, id, context))) return true;
  return (variable.isUnread || context.deadWrites.has(id)) && !hasSideEffects(init, context);
}

function isStillUndefined(variable: Variable, name: Identifier, context: Context): boolean {
  if (variable.kind !== "var" || variable.isOpaque || variable.isWrittenElsewhere) return false;
  return !context.isInLoop && variable.firstTarget === name;
}

function dropValue(part: VariableDeclarator, { kind }: VariableDeclaration): void {
  const variable = variableIn(part.id)!;
  part.init = null;
  variable.forgetValue();
  if (kind === "var") variable.writes--;
}
