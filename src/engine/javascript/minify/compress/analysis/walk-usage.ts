/**
 * Walks statements in the order in which they run, to count uses and to find the reads that are
 * sure to come after a write.
 *
 * A function that is bound to a name cannot run until the name is read, so its body is walked only
 * then. That shows `size` to be set in `function f() { return size } var size = 1; f()`. It also
 * finds the functions that nothing reachable names, even when they name each other.
 *
 * A write is forgotten where a scope around it ends. So a read that is sure to come after a write
 * can also see every variable that the write can.
 */
import { isFunctionOrArrow } from "../../../syntax/kinds.ts";
import {
  type ClassNode,
  type ForInStatement,
  type ForOfStatement,
  type ForStatement,
  type FunctionNode,
  type Identifier,
  type Node,
  type Program,
  type Statement,
  Type,
  type VariableDeclaration,
  type VariableDeclarator,
  type VariableKind,
  type WhileStatement,
} from "../../../syntax/nodes.ts";
import { block } from "../build.ts";
import type { Context } from "../context.ts";
import { declarationIn, isBlockScoped } from "./control-flow.ts";
import type { Frame } from "./frame.ts";
import { typesOf } from "./types.ts";
import { Usage } from "./usage.ts";
import { ValueType } from "./value-type.ts";
import { type Variable, variableIn, variableOf } from "./variable.ts";
import { walkExpression, walkPattern, walkPerhaps } from "./walk-expressions.ts";
import { inFrame, walkClassHead, walkClassMembers, walkFunction } from "./walk-functions.ts";

type Deferrable = FunctionNode | ClassNode;

/** The functions of one statement list that wait for their names to be read, and those now due. */
interface Agenda {
  readonly waiting: Variable[];
  readonly due: Deferrable[];
}

/** Returns the frames of all code that can run. */
export function analyzeUsage(program: Program, context: Context): Frame[] {
  const usage = new Usage(context);
  inFrame(program, usage, () => walkList(program.body, usage, true));
  usage.conclude();
  return usage.frames;
}

/** A `var` is in scope outside a block, so its function waits only in a function's own list. */
export function walkList(body: readonly Statement[], usage: Usage, isFunctionBody: boolean): void {
  const agenda: Agenda = { waiting: [], due: [] };
  hoistDeclarations(body, usage, agenda);
  walkDue(agenda, usage, usage.written.length);
  for (const statement of body) {
    const node = declarationIn(statement);
    const before = usage.written.length;
    if (node.type === Type.VariableDeclaration) {
      const mayWait = isFunctionBody || node.kind !== "var";
      for (const declarator of node.declarations) {
        const beforeThis = usage.written.length;
        walkDeclarator(declarator, node.kind, usage, mayWait ? agenda : null);
        watchMembers(declarator, node, usage);
        walkDue(agenda, usage, beforeThis);
      }
    } else if (node.type === Type.ClassDeclaration) {
      walkClassHead(node, usage);
      if (node.id !== null) usage.initialize(node.id, ValueType.Object, node);
      if (!postpone(node.id, node, usage, agenda)) walkClassMembers(node, usage);
    } else if (node.type !== Type.FunctionDeclaration) walkStatement(node, usage);
    walkDue(agenda, usage, before);
  }
  if (agenda.waiting.length > 0) closeAgenda(agenda, usage);
}

function hoistDeclarations(body: readonly Statement[], usage: Usage, agenda: Agenda): void {
  for (const statement of body) {
    const node = declarationIn(statement);
    if (node.type === Type.FunctionDeclaration) {
      if (node.id !== null) usage.initialize(node.id, ValueType.Object, node);
      if (!postpone(node.id, node, usage, agenda)) agenda.due.push(node);
    } else if (node.type === Type.ImportDeclaration) {
      for (const { local } of node.specifiers) usage.initialize(local, ValueType.Any, null);
    }
  }
}

function postpone(name: Identifier | null, node: Deferrable, usage: Usage, agenda: Agenda) {
  const variable = variableIn(name);
  if (variable === null || variable.isOpaque || variable.reads > 0 || variable.deferred !== null) {
    return false;
  }
  // Another script, or `arguments`, could reach it at any time.
  if (variable.isVisible && (variable.kind === "parameter" || !usage.context.input.isModule)) {
    return false;
  }
  const isClass = node.type === Type.ClassDeclaration || node.type === Type.ClassExpression;
  if (isClass && !hasOnlyDormantMembers(node)) return false;
  variable.deferred = { node, queue: agenda.due };
  agenda.waiting.push(variable);
  return true;
}

/** None of its members runs when the class is defined. */
function hasOnlyDormantMembers({ decorators, body }: ClassNode): boolean {
  return (
    !decorators?.length &&
    body.body.every((member) => {
      if (member.type === Type.StaticBlock || member.type === Type.TSIndexSignature) return false;
      const runs = member.type === Type.PropertyDefinition && member.static;
      return !runs && !member.computed && !member.decorators?.length;
    })
  );
}

/** The step that named them may have called them before its own writes, which start at `before`. */
function walkDue({ due }: Agenda, usage: Usage, before: number): void {
  if (due.length === 0) return;
  const recent = usage.written.slice(before);
  usage.forgetWritesSince(before);
  for (let node = due.pop(); node !== undefined; node = due.pop()) {
    if (node.type === Type.ClassDeclaration || node.type === Type.ClassExpression) {
      walkClassMembers(node, usage);
    } else walkFunction(node, usage, null);
  }
  for (const variable of recent) usage.set(variable);
}

/** Walks the functions that have to stay, and empties the rest, so that their uses never count. */
function closeAgenda(agenda: Agenda, usage: Usage): void {
  const mayDrop = usage.context.options.unused !== false;
  for (const variable of agenda.waiting) {
    if (mayDrop && !variable.isVisible && variable.writes === 1) continue;
    usage.release(variable);
  }
  walkDue(agenda, usage, usage.written.length);
  for (const variable of agenda.waiting) {
    const node = variable.deferred?.node;
    variable.deferred = null;
    if (node === undefined) continue;
    if (node.type === Type.ClassDeclaration || node.type === Type.ClassExpression) {
      node.body.body = [];
    } else emptyFunction(node);
  }
}

export function emptyFunction(node: FunctionNode): void {
  node.params = [];
  node.body = block(node.body, []);
  node.scope = null;
}

function walkDeclarator(
  node: VariableDeclarator,
  kind: VariableKind,
  usage: Usage,
  agenda: Agenda | null,
): void {
  const { id, init } = node;
  if (id.type !== Type.Identifier) {
    if (init !== null) walkExpression(init, usage);
    walkPattern(id, usage, true);
  } else if (init === null) {
    if (kind === "var") usage.declare(id);
    else usage.initialize(id, ValueType.Undefined, null);
  } else {
    const isWaiting =
      agenda !== null && isFunctionOrArrow(init) && postpone(id, init, usage, agenda);
    if (!isWaiting) walkExpression(init, usage);
    usage.initialize(id, typesOf(init), node);
  }
}

function watchMembers({ id, init }: VariableDeclarator, holder: VariableDeclaration, usage: Usage) {
  if (id.type !== Type.Identifier || init?.type !== Type.ObjectExpression) return;
  variableOf(id).members = [];
  usage.context.objectHolders.add(holder);
}

function walkStatement(node: Node, usage: Usage): void {
  switch (node.type) {
    case Type.ExpressionStatement:
      return walkExpression(node.expression, usage);
    case Type.ReturnStatement:
    case Type.ThrowStatement:
      if (node.argument !== null) walkExpression(node.argument, usage);
      return;
    case Type.BlockStatement: {
      const before = usage.written.length;
      walkList(node.body, usage, false);
      if (node.body.some(isBlockScoped)) usage.forgetWritesSince(before);
      return;
    }
    case Type.ExportDefaultDeclaration:
      return walkExpression(node.declaration, usage);
    case Type.VariableDeclaration:
      for (const declarator of node.declarations)
        walkDeclarator(declarator, node.kind, usage, null);
      return;
    case Type.IfStatement:
      return walkIfChain(node, usage);
    case Type.ForStatement:
    case Type.WhileStatement:
      return walkLoop(node, usage);
    case Type.DoWhileStatement:
      usage.enterLoop();
      walkBranch(node.body, usage);
      walkPerhaps(node.test, usage);
      return usage.leaveLoop();
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return walkForEach(node, usage);
    case Type.SwitchStatement:
      walkExpression(node.discriminant, usage);
      // Every test may run before the first body does.
      for (const { test } of node.cases) walkPerhaps(test, usage);
      for (const { consequent } of node.cases) walkCase(consequent, usage);
      return;
    case Type.TryStatement:
      walkBranch(node.block, usage);
      walkBranch(node.handler, usage);
      return walkBranch(node.finalizer, usage);
    case Type.CatchClause:
      if (node.param !== null) walkPattern(node.param, usage, true);
      return walkStatement(node.body, usage);
    case Type.LabeledStatement:
      usage.frame.hasLabels = true;
      return walkBranch(node.body, usage);
    case Type.WithStatement:
      usage.sealAllAround();
      walkExpression(node.object, usage);
      return walkBranch(node.body, usage);
    case Type.FunctionDeclaration:
      usage.initialize(node.id!, ValueType.Object, null);
      return walkFunction(node, usage, null);
    case Type.ClassDeclaration:
      walkClassHead(node, usage);
      usage.initialize(node.id!, ValueType.Object, node);
      return walkClassMembers(node, usage);
    default:
      // Exported names count as visible, which is more than a read.
      if (node.type < Type.ExpressionStatement) walkExpression(node, usage);
  }
}

/** Code that may not run, or not to its end. */
function walkBranch(node: Node | null, usage: Usage): void {
  if (node === null) return;
  const before = usage.written.length;
  walkStatement(node, usage);
  usage.forgetWritesSince(before);
}

function walkIfChain(first: Statement, usage: Usage): void {
  let afterFirstTest = -1;
  let node: Statement | null = first;
  for (; node?.type === Type.IfStatement; node = node.alternate) {
    walkExpression(node.test, usage);
    if (afterFirstTest < 0) afterFirstTest = usage.written.length;
    walkBranch(node.consequent, usage);
  }
  walkBranch(node, usage);
  usage.forgetWritesSince(afterFirstTest);
}

function walkLoop(node: ForStatement | WhileStatement, usage: Usage): void {
  const before = usage.written.length;
  const init = node.type === Type.ForStatement ? node.init : null;
  if (init !== null) walkStatement(init, usage);
  usage.enterLoop();
  if (node.test !== null) walkExpression(node.test, usage);
  walkBranch(node.body, usage);
  if (node.type === Type.ForStatement) walkPerhaps(node.update, usage);
  usage.leaveLoop();
  if (init !== null && isBlockScoped(init)) usage.forgetWritesSince(before);
}

function walkForEach({ left, right, body }: ForInStatement | ForOfStatement, usage: Usage): void {
  const declarator = left.type === Type.VariableDeclaration ? left.declarations[0] : null;
  // The old `for (var a = 1 in b)`.
  if (declarator?.init) walkStatement(left, usage);
  const before = usage.written.length;
  walkExpression(right, usage);
  usage.enterLoop();
  walkPattern(declarator?.id ?? left, usage, declarator !== null);
  walkStatement(body, usage);
  usage.leaveLoop();
  usage.forgetWritesSince(before);
}

/** Its functions are in scope in the other cases too, which may call them before any of it runs. */
function walkCase(body: readonly Statement[], usage: Usage): void {
  const before = usage.written.length;
  for (const node of body) if (node.type === Type.FunctionDeclaration) walkBranch(node, usage);
  for (const node of body) if (node.type !== Type.FunctionDeclaration) walkStatement(node, usage);
  usage.forgetWritesSince(before);
}
