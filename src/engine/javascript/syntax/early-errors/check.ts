/**
 * The errors that the grammar lets through and the specification still forbids before a program
 * runs. They are a pass of their own, so that formatting does not pay for them.
 */
import { isTypeScript } from "../language.ts";
import {
  Type,
  type ForInStatement,
  type ForOfStatement,
  type Node,
  type Statement,
} from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import { fail } from "../tokenizer/scanner.ts";
import { forEachChild } from "../walk.ts";
import { checkClass } from "./classes.ts";
import { checkExpression, checkTarget } from "./expressions.ts";
import { checkFunction, hasUseStrict } from "./functions.ts";
import { checkModuleItem, checkModuleNames } from "./modules.ts";
import { checkName, declarePattern, Names } from "./names.ts";
import { Allow, Checker } from "./state.ts";

export function checkEarlyErrors(source: SourceFile, allowsTopLevelReturn: boolean): void {
  const { program, language } = source;
  const isModule = program.sourceType === "module";
  const checker = new Checker(isModule, isTypeScript(language), visit);
  checker.isAmbient = language === "dts";
  checker.isStrict = isModule || hasUseStrict(program.body);
  checker.allowed =
    Allow.Arguments |
    (isModule ? Allow.Await : Allow.AwaitAsName) |
    Allow.YieldAsName |
    (allowsTopLevelReturn ? Allow.Return | Allow.NewTarget : 0);
  for (const statement of program.body) visit(checker, statement);
  checkModuleNames(checker, program);
}

function visit(checker: Checker, node: Node): void {
  switch (node.type) {
    case Type.ExpressionStatement:
      return visit(checker, node.expression);
    case Type.BlockStatement:
      return inBlock(checker, () => node.body.forEach(checker.visit));
    case Type.VariableDeclaration:
      return checkVariables(checker, node, null);
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
      return checkFunction(checker, node, null);
    case Type.ClassDeclaration:
    case Type.ClassExpression:
      return checkClass(checker, node);
    case Type.IfStatement:
      return checkIf(checker, node);
    case Type.ReturnStatement:
      if (!(checker.allowed & Allow.Return)) fail("`return` is outside a function.", node.start);
      break;
    case Type.WithStatement:
      if (checker.isStrict) fail("Strict mode does not allow `with`.", node.start);
      visit(checker, node.object);
      return checkBody(checker, node.body, false);
    case Type.LabeledStatement:
      return checkLabeled(checker, node);
    case Type.BreakStatement:
    case Type.ContinueStatement:
      return checkJump(checker, node);
    case Type.WhileStatement:
    case Type.DoWhileStatement:
      visit(checker, node.test);
      return checkLoopBody(checker, node.body);
    case Type.ForStatement:
      return inBlock(checker, () => {
        for (const part of [node.init, node.test, node.update]) if (part) visit(checker, part);
        checkLoopBody(checker, node.body);
      });
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return inBlock(checker, () => checkEnumeration(checker, node));
    case Type.SwitchStatement:
      return checkSwitch(checker, node);
    case Type.CatchClause:
      return inBlock(checker, () => {
        const isSimple = node.param?.type === Type.Identifier;
        if (node.param) declarePattern(checker, node.param, isSimple ? "catch" : "lexical");
        node.body.body.forEach(checker.visit);
      });
    case Type.ImportDeclaration:
    case Type.ExportNamedDeclaration:
    case Type.ExportDefaultDeclaration:
    case Type.ExportAllDeclaration:
      return checkModuleItem(checker, node);
    case Type.TSModuleDeclaration:
      return checkNamespace(checker, node);
    case Type.TryStatement:
    case Type.ThrowStatement:
      break;
    default:
      return checkExpression(checker, node);
  }
  forEachChild(node, checker.visit);
}

function inBlock(checker: Checker, check: () => void): void {
  const outer = checker.names;
  checker.names = new Names(outer, "block");
  check();
  checker.names = outer;
}

function checkNamespace(checker: Checker, node: Node & { type: Type.TSModuleDeclaration }): void {
  const { names, isAmbient } = checker;
  checker.names = new Names(names, "namespace");
  checker.isAmbient ||= node.declare;
  node.body?.body.forEach(checker.visit);
  checker.names = names;
  checker.isAmbient = isAmbient;
}

function checkVariables(
  checker: Checker,
  { kind, declarations, declare, start }: Node & { type: Type.VariableDeclaration },
  loop: ForInStatement | ForOfStatement | null,
): void {
  const isUsing = kind === "using" || kind === "await using";
  if (kind === "await using" && !(checker.allowed & Allow.Await)) {
    fail("`await using` needs an async function, or the top level of a module.", start);
  }
  if (isUsing && loop?.type === Type.ForInStatement) {
    fail("A `for … in` loop cannot declare with `using`.", start);
  }
  const isInScript = !checker.isModule && !(checker.allowed & Allow.Return);
  if (isUsing && checker.names.parent === null && isInScript && !checker.isTypeScript) {
    fail("At the top level of a script, `using` needs braces around it.", start);
  }
  for (const { id, init } of declarations) {
    const isPattern = id.type !== Type.Identifier;
    if (isUsing && isPattern) fail("`using` cannot destructure.", id.start);
    if (loop !== null && init !== null) {
      const isLegacy = loop.type === Type.ForInStatement && kind === "var" && !isPattern;
      if (!isLegacy || checker.isStrict) fail("A loop variable cannot have a value.", init.start);
    }
    const needsValue = isPattern || (kind !== "var" && kind !== "let");
    if (needsValue && init === null && loop === null && !declare && !checker.isAmbient) {
      fail(`This ${isPattern ? "pattern" : `\`${kind}\``} needs \`=\` and a value.`, id.end);
    }
    declarePattern(checker, id, kind === "var" ? "var" : "lexical");
    if (init !== null) visit(checker, init);
  }
}

/** A function may be the body of a sloppy `if`, and of a sloppy label that is not itself a body. */
function checkBody(checker: Checker, body: Statement, allowsFunction: boolean): void {
  let inner = body;
  while (inner.type === Type.LabeledStatement) inner = inner.body;
  if (inner.type === Type.FunctionDeclaration && (!allowsFunction || inner !== body)) {
    fail("This function declaration needs braces around it.", inner.start);
  }
  if (body.type === Type.BlockStatement) return visit(checker, body);
  checkLegacyFunction(checker, body);
  inBlock(checker, () => visit(checker, body));
}

function checkLegacyFunction(checker: Checker, body: Statement): void {
  if (body.type !== Type.FunctionDeclaration) return;
  if (checker.isStrict || body.async || body.generator) {
    fail("This function declaration needs braces around it.", body.start);
  }
}

function checkIf(checker: Checker, first: Statement): void {
  let node: Statement | null = first;
  for (; node?.type === Type.IfStatement; node = node.alternate) {
    visit(checker, node.test);
    checkBody(checker, node.consequent, true);
  }
  if (node !== null) checkBody(checker, node, true);
}

function checkLoopBody(checker: Checker, body: Statement): void {
  const outer = checker.allowed;
  checker.allowed |= Allow.Break | Allow.Continue;
  checkBody(checker, body, false);
  checker.allowed = outer;
}

function checkEnumeration(checker: Checker, node: ForInStatement | ForOfStatement): void {
  if (node.type === Type.ForOfStatement && node.await && !(checker.allowed & Allow.Await)) {
    fail("`for await` needs an async function, or the top level of a module.", node.start);
  }
  if (node.left.type === Type.VariableDeclaration) checkVariables(checker, node.left, node);
  else checkTarget(checker, node.left);
  visit(checker, node.right);
  checkLoopBody(checker, node.body);
}

function checkSwitch(checker: Checker, node: Node & { type: Type.SwitchStatement }): void {
  visit(checker, node.discriminant);
  for (const statement of node.cases.flatMap((clause) => clause.consequent)) {
    if (statement.type === Type.VariableDeclaration && statement.kind.endsWith("using")) {
      fail("In a `case`, `using` needs braces around it.", statement.start);
    }
  }
  const outer = checker.allowed;
  checker.allowed |= Allow.Break;
  inBlock(checker, () => node.cases.forEach((clause) => forEachChild(clause, checker.visit)));
  checker.allowed = outer;
}

const LOOPS = [
  Type.WhileStatement,
  Type.DoWhileStatement,
  Type.ForStatement,
  Type.ForInStatement,
  Type.ForOfStatement,
];

function checkLabeled(checker: Checker, node: Node & { type: Type.LabeledStatement }): void {
  const { label, body } = node;
  checkName(checker, label);
  checkLegacyFunction(checker, body);
  if (checker.labels.some(({ name }) => name === label.name)) {
    fail(`This is already inside a label named \`${label.name}\`.`, label.start);
  }
  let target = body;
  while (target.type === Type.LabeledStatement) target = target.body;
  checker.labels.push({ name: label.name, isLoop: LOOPS.includes(target.type) });
  visit(checker, body);
  checker.labels.pop();
}

function checkJump(
  checker: Checker,
  { type, label, start }: Node & { type: Type.BreakStatement | Type.ContinueStatement },
): void {
  const isBreak = type === Type.BreakStatement;
  if (label === null) {
    if (checker.allowed & (isBreak ? Allow.Break : Allow.Continue)) return;
    fail(isBreak ? "`break` is outside a loop or switch." : "`continue` is outside a loop.", start);
  }
  const target = checker.labels.find(({ name }) => name === label.name);
  if (!target) fail(`No label named \`${label.name}\` is around this statement.`, label.start);
  if (!isBreak && !target.isLoop) fail(`\`${label.name}\` does not label a loop.`, label.start);
}
