/** Joins declarations with each other, and with the assignments and loops next to them. */
import {
  Type,
  type AssignmentExpression,
  type Expression,
  type Identifier,
  type Node,
  type Statement,
  type VariableDeclaration,
  type VariableDeclarator,
  type VariableKind,
} from "../../../syntax/nodes.ts";
import { contains, countDirectives, expressionIn, isUsing } from "../analysis/control-flow.ts";
import { partsOf } from "../analysis/shapes.ts";
import { variableIn, variableOf } from "../analysis/variable.ts";
import { assignment, declaration, declarator, empty, sequenceOrNull, statement } from "../build.ts";
import type { Context } from "../context.ts";
import type { ListRule } from "../rule.ts";
import { addToObjectLiteral } from "./object-literals.ts";
import { openingOf, setOpening } from "./sequences.ts";

export const DECLARATION_LISTS: ListRule[] = [
  dropRepeatedVar,
  takeInAssignments,
  joinDeclarations,
  gatherBareVariables,
];

export function bareDeclaration(kind: VariableKind, names: Identifier[]): VariableDeclaration {
  return declaration(
    names[0],
    kind,
    names.map((name) => declarator(name, null)),
  );
}

export function isVar(node: Node | null): node is VariableDeclaration & { kind: "var" } {
  return node?.type === Type.VariableDeclaration && node.kind === "var";
}

/** The `var` that a statement is, or starts with. */
function varIn(node: Statement): VariableDeclaration | undefined {
  const inner = node.type === Type.ForStatement ? node.init : node;
  return isVar(inner) ? inner : undefined;
}

/** Adds the names to the first `var` of a function's body, or to a new one. */
export function declareVariables(body: Statement[], names: Identifier[]): void {
  const added = bareDeclaration("var", names);
  const host = body.find(varIn);
  if (host === undefined) body.splice(countDirectives(body), 0, added);
  else varIn(host)!.declarations = added.declarations.concat(varIn(host)!.declarations);
}

function declarationOf(node: Statement): VariableDeclaration | undefined {
  const inner = node.type === Type.ExportNamedDeclaration ? node.declaration : node;
  return inner?.type === Type.VariableDeclaration ? inner : undefined;
}

/** `var a = 1` => `a = 1`, where `a` is declared elsewhere too. */
function dropRepeatedVar(body: Statement[], context: Context) {
  let hasChanged = false;
  for (let index = body.length - 1; index >= 0; index--) {
    const node = body[index];
    const own = varIn(node);
    if (own === undefined || !own.declarations.every((part) => isRepeated(part, own))) continue;
    const writes = own.declarations.map(({ id, init }) => {
      const variable = variableIn(id)!;
      variable.declarations--;
      variable.forgetValue();
      context.deadWrites.delete(id as Identifier);
      return init && !isSelfCopy(id, init) ? assignment(id, "=", id, init) : null;
    });
    if (node.type === Type.ForStatement) node.init = sequenceOrNull(writes);
    else body[index] = statement(node, sequenceOrNull(writes));
    hasChanged = true;
  }
  return hasChanged ? body : undefined;
}

/** `var a = a`, which two variables leave behind when they become one. */
function isSelfCopy(id: Node, init: Expression): boolean {
  return variableIn(init) === variableIn(id);
}

function isRepeated({ id }: VariableDeclarator, { declarations }: VariableDeclaration): boolean {
  const variable = variableIn(id);
  if (variable === null || variable.isOpaque || variable.declarations < 2) return false;
  return (
    variable.declarations > declarations.filter((part) => variableIn(part.id) === variable).length
  );
}

/** `var a; var b; for (;;);` => `for (var a, b;;);` */
function joinDeclarations(body: Statement[]) {
  if (body.length < 2) return;
  const result: Statement[] = [];
  for (const node of body) {
    const previous = result.at(-1);
    const first = previous && declarationOf(previous);
    const second = first && node.type === previous.type ? declarationOf(node) : undefined;
    if (first && second?.kind === first.kind) {
      for (const part of second.declarations) first.declarations.push(part);
      continue;
    }
    if (previous && isVar(previous) && node.type === Type.ForStatement) {
      if (node.init === null || isVar(node.init)) {
        previous.declarations = previous.declarations.concat(node.init?.declarations ?? []);
        node.init = previous;
        node.start = result.pop()!.start;
      }
    }
    result.push(node);
  }
  return result.length < body.length ? result : undefined;
}

function isBare(node: Statement): node is VariableDeclaration & { kind: "var" } {
  return (
    isVar(node) &&
    node.declarations.every(({ id, init }) => init === null && !variableIn(id)!.isFragile)
  );
}

/** Moves `var a;` into another `var` of the function. It has no work to do where it stands. */
function gatherBareVariables(body: Statement[], context: Context) {
  if (!body.some(isBare)) return;
  const { newVariables, listKind } = context;
  const hosts = body.filter(varIn);
  const host = hosts.find((node) => !isBare(node)) ?? (listKind === "function" ? hosts[0] : null);
  const moved = body.filter((node) => node !== host && isBare(node)) as VariableDeclaration[];
  if (moved.length === 0 || (host === null && newVariables === null)) return;
  const declarators = moved.flatMap((node) => node.declarations);
  if (host === null) for (const { id } of declarators) newVariables!.push(id as Identifier);
  else varIn(host)!.declarations = declarators.concat(varIn(host)!.declarations);
  return body.filter((node) => node === host || !isBare(node));
}

/** `var a, b; a = 1; b = {}; b.c = 2` => `var a = 1, b = { c: 2 }` */
function takeInAssignments(body: Statement[], context: Context) {
  let hasChanged = false;
  for (let index = 0; index < body.length - 1; index++) {
    const host = body[index];
    if (host.type !== Type.VariableDeclaration || isUsing(host)) continue;
    for (let next = body[index + 1]; next !== undefined; next = body[++index + 1]) {
      const opening = expressionIn(next) ?? openingOf(next);
      if (!opening) break;
      const parts = partsOf(opening);
      const isValueNeeded =
        next.type !== Type.ExpressionStatement && next.type !== Type.ForStatement;
      const available = parts.length - Number(isValueNeeded);
      let taken = 0;
      while (taken < available && takeIn(host, parts[taken], context)) taken++;
      if (taken === 0) break;
      hasChanged = true;
      const rest = sequenceOrNull(parts.slice(taken));
      if (next.type === Type.ForStatement) next.init = rest;
      else if (rest === null) body[index + 1] = empty(next);
      else if (next.type === Type.ExpressionStatement) body[index + 1] = statement(rest, rest);
      else setOpening(next, rest);
      if (body[index + 1].type !== Type.EmptyStatement) break;
    }
  }
  return hasChanged ? body.filter((node) => node.type !== Type.EmptyStatement) : undefined;
}

function takeIn(host: VariableDeclaration, node: Expression, context: Context): boolean {
  if (node.type !== Type.AssignmentExpression || node.operator !== "=") return false;
  if (node.left.type === Type.Identifier) return becomeInitializer(host, node, context);
  return addToObjectLiteral(host.declarations.at(-1)!, node, context);
}

function becomeInitializer(
  host: VariableDeclaration,
  node: AssignmentExpression,
  context: Context,
) {
  const name = node.left as Identifier;
  const variable = variableOf(name);
  const { declarations } = host;
  const at = declarations.findLastIndex(({ id }) => variableIn(id) === variable);
  if (at < 0 || declarations[at].init !== null || variable.isFragile) return false;
  if (variable.isUnread && context.options.unused === "keepAssign") return false;
  if (host.kind !== "var") {
    // Until now it was `undefined` from its declaration on. It would be in its dead zone instead.
    const passed = [...declarations.slice(at + 1), node.right];
    const isNamed = (part: Node) => variableIn(part) === variable;
    if (!variable.isPrivate || passed.some((part) => contains(part, isNamed))) return false;
  }
  const initialized = declarator(name, node.right);
  declarations.splice(at, 1);
  declarations.push(initialized);
  if (variable.definition === node) variable.definition = initialized;
  context.deadWrites.delete(name);
  return true;
}
