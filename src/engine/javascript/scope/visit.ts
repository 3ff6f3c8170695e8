/** The walk through statements and expressions. It loops along chains, which can be very long. */
import {
  type AssignmentExpression,
  type CatchClause,
  type ConditionalExpression,
  type ForInStatement,
  type ForOfStatement,
  type IfStatement,
  type JSXTagName,
  type Node,
  type PropertyKey,
  type Statement,
  type SwitchStatement,
  Type,
} from "../syntax/nodes.ts";
import { CHILD_SLOTS, readSlot } from "../syntax/nodes/storage.ts";
import { Access, type ScopeBuilder } from "./builder.ts";
import { Meaning, ScopeKind } from "./model.ts";
import {
  visitClass,
  visitField,
  visitFunction,
  visitFunctionDeclaration,
} from "./visit-functions.ts";
import { holdsCode, visitBinding, visitTarget, visitVariables } from "./visit-patterns.ts";
import { visitEntityName, visitTypeScript } from "./visit-typescript.ts";

export function visit(builder: ScopeBuilder, node: Node, parent: Node): void {
  builder.enter(node, parent);
  switch (node.type) {
    case Type.Identifier:
      return builder.refer(node, Access.Read, Meaning.Value, null);
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BooleanLiteral:
    case Type.NullLiteral:
      return;
    case Type.ThisExpression:
    case Type.Super:
      return builder.useThis();
    case Type.MemberExpression:
    case Type.CallExpression:
    case Type.BinaryExpression:
    case Type.LogicalExpression:
    case Type.TaggedTemplateExpression:
    case Type.TSNonNullExpression:
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return visitLeftChain(builder, node);
    case Type.ExpressionStatement:
      return visit(builder, node.expression, node);
    case Type.IfStatement:
    case Type.ConditionalExpression:
      return visitBranches(builder, node);
    case Type.AssignmentExpression:
      return visitAssignment(builder, node);
    case Type.UpdateExpression:
      return visitTarget(builder, node.argument, node, Access.Update, null);
    case Type.Property:
      visitKey(builder, node.key, node, node.computed);
      return visit(builder, node.value, node);
    case Type.VariableDeclaration:
      return visitVariables(builder, node, false);
    case Type.FunctionDeclaration:
    case Type.TSDeclareFunction:
      return visitFunctionDeclaration(builder, node);
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.TSEmptyBodyFunctionExpression:
      return visitFunction(builder, node);
    case Type.ClassDeclaration:
    case Type.ClassExpression:
      return visitClass(builder, node);
    case Type.MethodDefinition:
      visitAll(builder, node.decorators, node);
      visitKey(builder, node.key, node, node.computed);
      return visit(builder, node.value, node);
    case Type.PropertyDefinition:
      return visitField(builder, node);
    case Type.LabeledStatement:
      builder.enter(node.label, node);
      return visit(builder, node.body, node);
    case Type.BreakStatement:
    case Type.ContinueStatement:
      if (node.label !== null) builder.enter(node.label, node);
      return;
    case Type.MetaProperty:
      builder.enter(node.meta, node);
      builder.enter(node.property, node);
      if (node.meta.name === "new") builder.useThis();
      return;
    case Type.BlockStatement:
    case Type.StaticBlock:
    case Type.ForStatement:
    case Type.ForInStatement:
    case Type.ForOfStatement:
    case Type.SwitchStatement:
    case Type.CatchClause:
    case Type.WithStatement: {
      const outer = builder.scope;
      visitScopedStatement(builder, node);
      builder.scope = outer;
      return;
    }
    case Type.ImportSpecifier:
    case Type.ImportDefaultSpecifier:
    case Type.ImportNamespaceSpecifier:
      if (node.type === Type.ImportSpecifier) builder.enter(node.imported, node);
      builder.enter(node.local, node);
      builder.declare(node.local, "import", node, Meaning.Any);
      return;
    case Type.ImportAttribute:
      builder.enter(node.key, node);
      return builder.enter(node.value, node);
    case Type.ExportSpecifier:
      if (parent.type === Type.ExportNamedDeclaration && parent.source === null) {
        visitEntityName(builder, node.local, node, Meaning.Any);
      } else builder.enter(node.local, node);
      return builder.enter(node.exported, node);
    case Type.ExportDefaultDeclaration:
      if (node.declaration.type !== Type.Identifier) return visit(builder, node.declaration, node);
      return visitEntityName(builder, node.declaration, node, Meaning.Any);
    case Type.ExportAllDeclaration:
      if (node.exported !== null) builder.enter(node.exported, node);
      builder.enter(node.source, node);
      return visitAll(builder, node.attributes, node);
    case Type.JSXOpeningElement:
      visitChildren(builder, node);
      return referToComponent(builder, node.name);
    default:
      if (node.type >= Type.TSAsExpression) visitTypeScript(builder, node);
      else visitChildren(builder, node);
  }
}

export function visitAll(
  builder: ScopeBuilder,
  nodes: readonly (Node | null)[] | null,
  parent: Node,
): void {
  if (nodes === null) return;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node !== null) visit(builder, node, parent);
  }
}

export function visitOptional(builder: ScopeBuilder, node: Node | null, parent: Node): void {
  if (node !== null) visit(builder, node, parent);
}

export function visitChildren(builder: ScopeBuilder, node: Node): void {
  for (let rest = CHILD_SLOTS[node.type]; rest !== 0; rest >>= 3) {
    const child = readSlot(node, (rest & 7) - 1) as Node | (Node | null)[] | null;
    if (child === null) continue;
    if (Array.isArray(child)) visitAll(builder, child, node);
    else visit(builder, child, node);
  }
}

export function visitKey(
  builder: ScopeBuilder,
  key: PropertyKey,
  parent: Node,
  isComputed: boolean,
): void {
  if (isComputed || key.type !== Type.Identifier) visit(builder, key, parent);
  else builder.enter(key, parent);
}

export function hasUseStrict(body: readonly Statement[]): boolean {
  for (let index = 0; index < body.length; index++) {
    const statement = body[index];
    if (statement.type !== Type.ExpressionStatement || statement.directive === null) break;
    if (statement.directive === "use strict") return true;
  }
  return false;
}

function leftOf(node: Node): Node | null {
  switch (node.type) {
    case Type.MemberExpression:
      return node.object;
    case Type.CallExpression:
      return node.callee;
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return node.left;
    case Type.TaggedTemplateExpression:
      return node.tag;
    case Type.TSNonNullExpression:
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return node.expression;
    default:
      return null;
  }
}

/** `a.b().c + d + e`: goes down the left side, then comes back up along the parents. */
function visitLeftChain(builder: ScopeBuilder, top: Node): void {
  let node = top;
  let left = leftOf(top)!;
  for (let next = leftOf(left); next !== null; next = leftOf(left)) {
    builder.enter(left, node);
    node = left;
    left = next;
  }
  visit(builder, left, node);
  for (; ; node = node.parent!) {
    switch (node.type) {
      case Type.MemberExpression:
        if (node.computed) visit(builder, node.property, node);
        else builder.enter(node.property, node);
        break;
      case Type.CallExpression:
        if (node.callee.type === Type.Identifier && node.callee.name === "eval" && !node.optional) {
          builder.useEval();
        }
        visitOptional(builder, node.typeArguments, node);
        visitAll(builder, node.arguments, node);
        break;
      case Type.BinaryExpression:
      case Type.LogicalExpression:
        visit(builder, node.right, node);
        break;
      case Type.TaggedTemplateExpression:
        visitOptional(builder, node.typeArguments, node);
        visit(builder, node.quasi, node);
        break;
      case Type.TSAsExpression:
      case Type.TSSatisfiesExpression:
        visit(builder, node.typeAnnotation, node);
    }
    if (node === top) return;
  }
}

/** Loops along `else if` and `a ? b : c ? d : e`. */
function visitBranches(builder: ScopeBuilder, node: IfStatement | ConditionalExpression): void {
  for (;;) {
    visit(builder, node.test, node);
    visitBranch(builder, node.consequent, node);
    const alternate: Node | null = node.alternate;
    if (alternate === null) return;
    if (alternate.type !== Type.IfStatement && alternate.type !== Type.ConditionalExpression) {
      return visitBranch(builder, alternate, node);
    }
    builder.enter(alternate, node);
    node = alternate;
  }
}

/** Sloppy code may say `if (a) function f() {}`, which acts as if it had braces. */
function visitBranch(builder: ScopeBuilder, branch: Node, parent: Node): void {
  if (branch.type !== Type.FunctionDeclaration) return visit(builder, branch, parent);
  const outer = builder.scope;
  builder.open(ScopeKind.Block, branch);
  visit(builder, branch, parent);
  builder.scope = outer;
}

function visitAssignment(builder: ScopeBuilder, node: AssignmentExpression): void {
  const { left, right } = node;
  if (left.type === Type.MemberExpression) {
    visit(builder, left, node);
    return visit(builder, right, node);
  }
  visit(builder, right, node);
  if (node.operator === "=") visitTarget(builder, left, node, Access.Write, right);
  else visitTarget(builder, left, node, Access.Update, null);
}

/** May leave a scope open. */
function visitScopedStatement(builder: ScopeBuilder, node: Node): void {
  switch (node.type) {
    case Type.BlockStatement:
      if (node.body.some(isBlockScoped)) builder.open(ScopeKind.Block, node);
      return visitAll(builder, node.body, node);
    case Type.StaticBlock:
      builder.open(ScopeKind.StaticBlock, node);
      return visitAll(builder, node.body, node);
    case Type.ForStatement:
      if (node.init !== null && isBlockScoped(node.init)) builder.open(ScopeKind.Block, node);
      return visitChildren(builder, node);
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return visitForEach(builder, node);
    case Type.SwitchStatement:
      return visitSwitch(builder, node);
    case Type.CatchClause:
      return visitCatch(builder, node);
    case Type.WithStatement:
      visit(builder, node.object, node);
      builder.hasWith = true;
      builder.open(ScopeKind.With, node);
      return visit(builder, node.body, node);
  }
}

function isBlockScoped(node: Node): boolean {
  switch (node.type) {
    case Type.VariableDeclaration:
      return node.kind !== "var";
    case Type.LabeledStatement:
      return isBlockScoped(node.body);
    case Type.FunctionDeclaration:
    case Type.ClassDeclaration:
    case Type.TSDeclareFunction:
    case Type.TSInterfaceDeclaration:
    case Type.TSTypeAliasDeclaration:
    case Type.TSEnumDeclaration:
    case Type.TSModuleDeclaration:
      return true;
    default:
      return false;
  }
}

function visitForEach(builder: ScopeBuilder, node: ForInStatement | ForOfStatement): void {
  const { left } = node;
  // The right side is in the scope too: `for (const a of a)` throws.
  if (isBlockScoped(left)) builder.open(ScopeKind.Block, node);
  visit(builder, node.right, node);
  if (left.type === Type.VariableDeclaration) {
    builder.enter(left, node);
    visitVariables(builder, left, true);
  } else visitTarget(builder, left, node, Access.Write, null);
  visit(builder, node.body, node);
}

function visitSwitch(builder: ScopeBuilder, node: SwitchStatement): void {
  visit(builder, node.discriminant, node);
  if (node.cases.some(({ consequent }) => consequent.some(isBlockScoped))) {
    builder.open(ScopeKind.Block, node);
  }
  visitAll(builder, node.cases, node);
}

function visitCatch(builder: ScopeBuilder, node: CatchClause): void {
  const { param, body } = node;
  builder.open(ScopeKind.Catch, node);
  if (param !== null) visitBinding(builder, param, node, "catch", node, false);
  builder.enter(body, node);
  if (param !== null && holdsCode(param)) builder.open(ScopeKind.Body, body);
  visitAll(builder, body.body, body);
}

/** `<Button>` and `<ui.button>` name variables; `<button>` and `<My-tag>` do not. */
function referToComponent(builder: ScopeBuilder, tag: JSXTagName): void {
  let root = tag;
  while (root.type === Type.JSXMemberExpression) root = root.object;
  if (root.type !== Type.JSXIdentifier) return;
  if (root.name === "this") builder.useThis();
  else if (root !== tag || !/^[a-z]|-/.test(root.name)) {
    builder.refer(root, Access.Read, Meaning.Value, null);
  }
}
