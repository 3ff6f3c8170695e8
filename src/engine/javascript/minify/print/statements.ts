import {
  Type,
  type BlockStatement,
  type ExpressionStatement,
  type ForInStatement,
  type ForOfStatement,
  type ForStatement,
  type IfStatement,
  type Node,
  type Statement,
  type StaticBlock,
  type StringLiteral,
  type SwitchStatement,
  type TryStatement,
  type VariableDeclaration,
} from "../../syntax/nodes.ts";
import { closeBlock, openBlock } from "./blocks.ts";
import { printLeadingComments } from "./comments.ts";
import { printExpression, printInitializer, printName, printParenthesized } from "./expressions.ts";
import { printClass, printFunction } from "./functions.ts";
import { printModuleStatement } from "./modules.ts";
import { Precedence } from "./precedence.ts";
import { spellDirective } from "./spelling.ts";
import { Forbidden, type Writer } from "./writer.ts";

/** Returns whether there were any. `hasPrologue` says that the list may start with directives. */
export function printStatements(out: Writer, list: Statement[], hasPrologue: boolean): boolean {
  const isProgram = out.depth === 0;
  let isInPrologue = hasPrologue;
  let isFirst = true;
  for (let index = 0; index < list.length; index++) {
    const statement = list[index];
    if (statement.type === Type.EmptyStatement) continue;
    if (!isProgram || !isFirst) out.newLine();
    if (isProgram && !isFirst) out.newLine();
    isFirst = false;

    if (statement.comments !== null) printLeadingComments(out, statement);
    if (out.settings.preserveLines) goToLineOf(out, statement);
    if (isInPrologue && isStringStatement(statement)) {
      isInPrologue = printPrologueString(out, statement);
    } else {
      isInPrologue = false;
      printStatement(out, statement);
    }
  }
  return !isFirst;
}

function goToLineOf(out: Writer, statement: Statement): void {
  const line = out.settings.lineOf!(statement.start);
  while (out.text.currentLine() < line) out.breakLine();
}

function isStringStatement(statement: Statement): statement is ExpressionStatement {
  return (
    statement.type === Type.ExpressionStatement && statement.expression.type === Type.StringLiteral
  );
}

/** A string that is no directive must not turn into one. Returns whether it is one. */
function printPrologueString(out: Writer, statement: ExpressionStatement): boolean {
  const { directive } = statement;
  const literal = statement.expression as StringLiteral;
  out.mark(statement);
  if (directive === null) printParenthesized(out, literal);
  else out.token(spellDirective(directive, literal.raw, out.settings));
  out.endStatement();
  return directive !== null;
}

export function printBlock(
  out: Writer,
  node: BlockStatement | StaticBlock,
  isFunction: boolean,
): void {
  openBlock(out);
  closeBlock(out, node, printStatements(out, node.body, isFunction));
}

export function printStatement(out: Writer, node: Statement): void {
  out.mark(node);
  switch (node.type) {
    case Type.ExpressionStatement:
      out.forbidden = Forbidden.Brace | Forbidden.FunctionOrClass | Forbidden.Let;
      printExpression(out, node.expression, Precedence.Sequence);
      return out.endStatement();
    case Type.VariableDeclaration:
      printDeclaration(out, node);
      return out.endStatement();
    case Type.ReturnStatement:
      return printJump(out, "return", node.argument);
    case Type.ThrowStatement:
      return printJump(out, "throw", node.argument);
    case Type.BreakStatement:
      return printJump(out, "break", node.label);
    case Type.ContinueStatement:
      return printJump(out, "continue", node.label);
    case Type.DebuggerStatement:
      return printJump(out, "debugger", null);
    case Type.IfStatement:
      return printIf(out, node);
    case Type.BlockStatement:
      return printBlock(out, node, false);
    case Type.EmptyStatement:
      return out.token(";");
    case Type.FunctionDeclaration:
      return printFunction(out, node);
    case Type.ClassDeclaration:
      return printClass(out, node);
    case Type.ForStatement:
      return printFor(out, node);
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return printForEach(out, node);
    case Type.WhileStatement:
      printHead(out, "while", node.test);
      return printBody(out, node.body);
    case Type.DoWhileStatement:
      out.word("do");
      printBody(out, node.body, out.settings.beautify || out.settings.ie8);
      out.space();
      printHead(out, "while", node.test);
      return out.endStatement();
    case Type.WithStatement:
      printHead(out, "with", node.object);
      return printBody(out, node.body);
    case Type.LabeledStatement:
      printName(out, node.label);
      out.token(":");
      out.space();
      return printStatement(out, node.body);
    case Type.SwitchStatement:
      return printSwitch(out, node);
    case Type.TryStatement:
      return printTry(out, node);
    default:
      return printModuleStatement(out, node);
  }
}

function printJump(out: Writer, keyword: string, argument: Node | null): void {
  out.word(keyword);
  if (argument !== null) {
    out.space();
    printExpression(out, argument, Precedence.Sequence);
  }
  out.endStatement();
}

function printDeclaration(out: Writer, node: VariableDeclaration): void {
  const { declarations } = node;
  out.word(node.kind);
  out.space();
  for (let index = 0; index < declarations.length; index++) {
    const declarator = declarations[index];
    if (index > 0) out.comma();
    if (declarator.comments !== null) printLeadingComments(out, declarator);
    printExpression(out, declarator.id, Precedence.Member);
    if (declarator.init !== null) printInitializer(out, declarator.init);
  }
}

/** `keyword (expression)` */
function printHead(out: Writer, keyword: string, expression: Node): void {
  out.word(keyword);
  out.space();
  printParenthesized(out, expression);
}

function printBody(out: Writer, body: Statement, needsBraces = false): void {
  out.space();
  if (body.type === Type.BlockStatement || !(needsBraces || out.settings.braces)) {
    return printStatement(out, body);
  }
  openBlock(out);
  closeBlock(out, body, printStatements(out, [body], false));
}

/** Loops along `else if`, of which there may be thousands. */
function printIf(out: Writer, node: IfStatement): void {
  for (let link = node; ;) {
    const { consequent, alternate } = link;
    out.mark(link);
    printHead(out, "if", link.test);
    printBody(out, consequent, alternate !== null && wouldTakeElse(consequent));
    if (alternate === null) return;
    out.space();
    out.word("else");
    if (alternate.type !== Type.IfStatement) return printBody(out, alternate);
    link = alternate;
  }
}

/** In `if (a) if (b) c; else d`, the `else` goes to the inner `if`. */
function wouldTakeElse(statement: Statement): boolean {
  for (let tail = statement; ;) {
    switch (tail.type) {
      case Type.IfStatement:
        if (tail.alternate === null) return true;
        tail = tail.alternate;
        break;
      case Type.ForStatement:
      case Type.ForInStatement:
      case Type.ForOfStatement:
      case Type.WhileStatement:
      case Type.WithStatement:
      case Type.LabeledStatement:
        tail = tail.body;
        break;
      default:
        return false;
    }
  }
}

function printFor(out: Writer, node: ForStatement): void {
  out.word("for");
  out.space();
  out.open("(");
  if (node.init !== null) printForStart(out, node.init);
  printForClause(out, node.test);
  printForClause(out, node.update);
  out.close(")");
  printBody(out, node.body);
}

function printForClause(out: Writer, clause: Node | null): void {
  out.token(";");
  if (clause === null) return;
  out.space();
  printExpression(out, clause, Precedence.Sequence);
}

function printForStart(out: Writer, start: Node): void {
  const outerDepth = out.forHeadDepth;
  out.forHeadDepth = out.depth;
  out.forbidden = Forbidden.Let;
  if (start.type === Type.VariableDeclaration) printDeclaration(out, start);
  else printExpression(out, start, Precedence.Sequence);
  out.forHeadDepth = outerDepth;
}

function printForEach(out: Writer, node: ForInStatement | ForOfStatement): void {
  const { left } = node;
  const isOf = node.type === Type.ForOfStatement;
  out.word("for");
  if (isOf && node.await) out.word("await");
  out.space();
  out.open("(");
  // `for (async of` would start an arrow function.
  if (isOf && left.type === Type.Identifier && left.name === "async") printParenthesized(out, left);
  else printForStart(out, left);
  out.space();
  out.word(isOf ? "of" : "in");
  out.space();
  printExpression(out, node.right, isOf ? Precedence.Assignment : Precedence.Sequence);
  out.close(")");
  printBody(out, node.body);
}

function printSwitch(out: Writer, node: SwitchStatement): void {
  const outdent = Math.floor(out.settings.indent / 2);
  printHead(out, "switch", node.discriminant);
  out.space();
  openBlock(out);
  let isAfterStatements = false;
  for (const clause of node.cases) {
    out.indentation -= outdent;
    if (isAfterStatements) out.newLine();
    out.newLine();
    if (clause.comments !== null) printLeadingComments(out, clause);
    out.indentation += outdent;

    out.mark(clause);
    out.word(clause.test === null ? "default" : "case");
    if (clause.test !== null) {
      out.space();
      printExpression(out, clause.test, Precedence.Sequence);
    }
    out.token(":");
    isAfterStatements = printStatements(out, clause.consequent, false);
  }
  closeBlock(out, node, node.cases.length > 0);
}

function printTry(out: Writer, { block, handler, finalizer }: TryStatement): void {
  out.word("try");
  printBody(out, block);
  if (handler !== null) {
    out.space();
    out.mark(handler);
    if (handler.param === null) out.word("catch");
    else printHead(out, "catch", handler.param);
    printBody(out, handler.body);
  }
  if (finalizer !== null) {
    out.space();
    out.word("finally");
    printBody(out, finalizer);
  }
}
