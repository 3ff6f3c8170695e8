import { Type, type FunctionNode, type Identifier, type Node, type Statement } from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { checkWritableName, declareName, forEachTarget, Names, type NameKind } from "./names.ts";
import { Allow, type Checker } from "./state.ts";

/** What a method may do beyond a plain function. Null for a function that is no method. */
type MethodRights = Allow | null;

const INHERITED_BY_ARROWS =
  Allow.Arguments | Allow.NewTarget | Allow.SuperProperty | Allow.SuperCall;

export function hasUseStrict(statements: Statement[]): boolean {
  for (const statement of statements) {
    if (statement.type !== Type.ExpressionStatement || statement.directive === null) break;
    if (statement.directive === "use strict") return true;
  }
  return false;
}

/** Runs `check` as the inside of a function, with its own names and labels. */
export function inFunction(checker: Checker, allowed: Allow | 0, check: () => void): void {
  const { allowed: outerAllowed, names, labels } = checker;
  checker.allowed = allowed;
  checker.names = new Names(names, "function");
  if (labels.length > 0) checker.labels = [];
  check();
  checker.allowed = outerAllowed;
  checker.names = names;
  checker.labels = labels;
}

function kindOfDeclaration(checker: Checker, node: FunctionNode): NameKind {
  if (checker.names.kind === "function" || checker.isTypeScript) return "var";
  const isPlain = !node.async && !(node.type === Type.FunctionDeclaration && node.generator);
  return checker.isStrict || !isPlain ? "lexical" : "sloppy function";
}

export function checkFunction(checker: Checker, node: FunctionNode, rights: MethodRights): void {
  const { body, params } = node;
  const isArrow = node.type === Type.ArrowFunctionExpression;
  const isGenerator = !isArrow && node.generator;
  const declaresStrict = body.type === Type.BlockStatement && hasUseStrict(body.body);
  const hasSimpleParameters = params.every(({ type }) => type === Type.Identifier);
  if (declaresStrict && !hasSimpleParameters && !checker.isTypeScript) {
    fail('"use strict" cannot be in a function with defaults, patterns or a rest.', node.start);
  }
  if (node.type === Type.FunctionDeclaration && node.id !== null) {
    declareName(checker, node.id, kindOfDeclaration(checker, node));
  }
  const { isStrict, allowed: outer } = checker;
  checker.isStrict ||= declaresStrict;
  if (node.type === Type.FunctionDeclaration && node.id) checkWritableName(checker, node.id);

  const own = isArrow ? outer & INHERITED_BY_ARROWS : Allow.Arguments | Allow.NewTarget;
  const usableNames =
    (node.async || checker.isModule ? 0 : Allow.AwaitAsName) |
    (isGenerator ? 0 : Allow.YieldAsName);
  const inHead = own | (rights ?? 0) | (isArrow ? usableNames & outer : usableNames);
  inFunction(checker, inHead, () => {
    if (node.type === Type.FunctionExpression && node.id) checkWritableName(checker, node.id);
    const allowsRepeats = hasSimpleParameters && !checker.isStrict && !isArrow && rights === null;
    declareParameters(checker, params, allowsRepeats);
    checker.allowed |=
      usableNames | Allow.Return | (node.async ? Allow.Await : 0) | (isGenerator ? Allow.Yield : 0);
    if (body.type !== Type.BlockStatement) checker.visit(body);
    else for (let index = 0; index < body.body.length; index++) checker.visit(body.body[index]);
  });
  checker.isStrict = isStrict;
}

function declareParameters(checker: Checker, parameters: Node[], allowsRepeats: boolean): void {
  const declare = (target: Node) => {
    const name = target as Identifier;
    checkWritableName(checker, name);
    if (!checker.names.declared?.has(name.name)) declareName(checker, name, "parameter");
    else if (!allowsRepeats) fail(`Two parameters are named \`${name.name}\`.`, name.start);
  };
  for (const parameter of parameters) forEachTarget(parameter, declare, checker.visit);
}

export function checkAccessorParameters(kind: string, method: FunctionNode): void {
  const parameters = method.params.filter(
    (parameter) => parameter.type !== Type.Identifier || parameter.name !== "this",
  );
  if (kind === "get" && parameters.length > 0) fail("A getter takes no parameter.", method.start);
  if (kind === "set" && (parameters.length !== 1 || parameters[0].type === Type.RestElement)) {
    fail("A setter takes exactly one parameter.", method.start);
  }
}
