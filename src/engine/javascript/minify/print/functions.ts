/** Functions and classes. */
import {
  Type,
  type ArrowFunctionExpression,
  type ClassMember,
  type ClassNode,
  type Decorator,
  type FunctionDeclaration,
  type FunctionExpression,
  type Node,
} from "../../syntax/nodes.ts";
import { closeBlock, openBlock } from "./blocks.ts";
import { printArguments } from "./calls.ts";
import { printAnnotations, printLeadingComments } from "./comments.ts";
import { printExpression, printInitializer, printName, printParenthesized } from "./expressions.ts";
import { printKey, printMethod, printModifier } from "./objects.ts";
import { Precedence } from "./precedence.ts";
import { printBlock } from "./statements.ts";
import { Forbidden, type Writer } from "./writer.ts";

type PlainFunction = FunctionDeclaration | FunctionExpression;

export function printFunction(out: Writer, node: PlainFunction): void {
  printAnnotations(out, node);
  if (node.async) out.word("async");
  out.word("function");
  if (node.generator) out.token("*");
  if (node.id !== null) {
    out.space();
    printName(out, node.id);
  }
  printParametersAndBody(out, node);
}

export function printParametersAndBody(out: Writer, node: PlainFunction): void {
  printArguments(out, node, node.params);
  out.space();
  printBlock(out, node.body, true);
}

export function printArrow(out: Writer, node: ArrowFunctionExpression): void {
  const { params, body } = node;
  printAnnotations(out, node);
  if (node.async) printModifier(out, "async");
  const [first] = params;
  if (params.length === 1 && first.type === Type.Identifier && !isHazardous(first.name)) {
    printName(out, first);
  } else {
    printArguments(out, node, params);
  }
  out.space();
  out.token("=>");
  out.space();
  if (body.type === Type.BlockStatement) return printBlock(out, body, true);
  out.forbidden = Forbidden.Brace;
  printExpression(out, body, Precedence.Assignment);
}

/** `for (async of => 1; ; )` and `let => 1` trip up parsers that look one token ahead. */
function isHazardous(parameter: string): boolean {
  return parameter === "of" || parameter === "let";
}

export function printClass(out: Writer, node: ClassNode): void {
  printDecorators(out, node.decorators);
  out.word("class");
  if (node.id !== null) printName(out, node.id);
  if (node.superClass !== null) {
    printModifier(out, "extends");
    printExpression(out, node.superClass, Precedence.OptionalChain);
  }
  out.space();

  const members = node.body.body;
  openBlock(out);
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    out.newLine();
    if (member.comments !== null) printLeadingComments(out, member);
    printMember(out, member);
    // A line break would not do: `get` or `static` would become the next member's modifier.
    const needsSemicolon = index < members.length - 1 || out.settings.beautify;
    if (member.type === Type.PropertyDefinition && needsSemicolon) out.token(";");
  }
  closeBlock(out, node.body, members.length > 0);
}

function printMember(out: Writer, member: ClassMember): void {
  out.mark(member);
  if (member.type === Type.StaticBlock) {
    printModifier(out, "static");
    return printBlock(out, member, false);
  }
  if (member.type === Type.TSIndexSignature) {
    throw new TypeError("An index signature is not JavaScript.");
  }
  printDecorators(out, member.decorators);
  if (member.static) printModifier(out, "static");
  if (member.type === Type.MethodDefinition) return printMethod(out, member);
  if (member.accessor) printModifier(out, "accessor");
  printKey(out, member);
  if (member.value !== null) printInitializer(out, member.value);
}

function printDecorators(out: Writer, decorators: Decorator[] | null): void {
  if (decorators === null) return;
  for (const { expression } of decorators) {
    out.token("@");
    const callee = expression.type === Type.CallExpression ? expression.callee : expression;
    if (isDottedName(callee) && !expression.pure)
      printExpression(out, expression, Precedence.Member);
    else printParenthesized(out, expression);
    out.space();
  }
}

function isDottedName(node: Node): boolean {
  let head = node;
  while (head.type === Type.MemberExpression && !head.computed) head = head.object;
  return head.type === Type.Identifier;
}
