/** The usage walk through functions and classes. */
import {
  type ClassMember,
  type ClassNode,
  copyNode,
  type Expression,
  type FunctionNode,
  type Statement,
  Type,
} from "../../../syntax/nodes.ts";
import { declarator, literal } from "../build.ts";
import { type FrameNode, frameOf } from "./frame.ts";
import { isLiteral } from "./shapes.ts";
import { typesOf } from "./types.ts";
import type { Usage } from "./usage.ts";
import { ValueType } from "./value-type.ts";
import { walkExpression, walkPattern } from "./walk-expressions.ts";
import { walkList } from "./walk-usage.ts";

export function inFrame(node: FrameNode, usage: Usage, walkInside: () => void): void {
  const { frame: outer, loops } = usage;
  const frame = frameOf(node);
  const isProgram = node.type === Type.Program;
  const statements = statementsIn(node);
  frame.parent = isProgram ? null : outer;
  frame.variables = [];
  frame.height = frame.varMajority = 0;
  frame.isArrow = node.type === Type.ArrowFunctionExpression;
  frame.isThisLate = frame.isArrow ? outer.isThisLate : usage.derivedConstructor === node;
  frame.isStrict =
    (isProgram ? node.sourceType === "module" : outer.isStrict || usage.classDepth > 0) ||
    hasDirective(statements, "use strict");
  frame.isVerbatim ||= hasDirective(statements, "use asm");
  frame.isSealed = frame.isVerbatim;
  frame.isRepeated = loops.length > 0;
  frame.usesCallState = frame.usesArguments = frame.hasLabels = false;

  usage.frames.push(frame);
  usage.frame = frame;
  if (loops.length > 0) usage.loops = [];
  const before = usage.written.length;
  walkInside();
  usage.forgetWritesSince(before);
  usage.frame = outer;
  usage.loops = loops;
}

function statementsIn(node: FrameNode): readonly Statement[] {
  if (node.type === Type.Program) return node.body;
  if (node.type === Type.PropertyDefinition || node.type === Type.StaticBlock) return [];
  return node.body.type === Type.BlockStatement ? node.body.body : [];
}

function hasDirective(body: readonly Statement[], text: string): boolean {
  for (const node of body) {
    if (node.type !== Type.ExpressionStatement || node.directive === null) break;
    if (node.directive === text) return true;
  }
  return false;
}

/** `values` are the arguments of the function's only call, if it is called on the spot. */
export function walkFunction(node: FunctionNode, usage: Usage, values: Expression[] | null): void {
  inFrame(node, usage, () => {
    const { params, body } = node;
    usage.frame.hasPlainParameters = params.every(({ type }) => type === Type.Identifier);
    usage.frame.isAsync = node.async;
    usage.frame.isGenerator = node.type !== Type.ArrowFunctionExpression && node.generator;
    if (node.type === Type.FunctionExpression && node.id !== null) {
      usage.initialize(node.id, ValueType.Object, null);
    }
    for (let index = 0; index < params.length; index++) {
      const parameter = params[index];
      if (values === null || parameter.type !== Type.Identifier) {
        walkPattern(parameter, usage, true);
        continue;
      }
      const value = values[index] ?? literal(parameter, undefined);
      const isCopyable = isLiteral(value) || value.type === Type.Identifier;
      const definition = isCopyable ? declarator(parameter, copyNode(value)) : null;
      usage.initialize(parameter, typesOf(value), definition);
    }
    if (body.type === Type.BlockStatement) walkList(body.body, usage, true);
    else walkExpression(body, usage);
  });
}

/** What runs before the class's name is set. */
export function walkClassHead(node: ClassNode, usage: Usage): void {
  for (const { expression } of node.decorators ?? []) walkExpression(expression, usage);
  const before = usage.written.length;
  usage.classDepth++;
  if (node.superClass !== null) walkExpression(node.superClass, usage);
  for (const member of node.body.body) {
    if (member.type === Type.StaticBlock || member.type === Type.TSIndexSignature) continue;
    for (const { expression } of member.decorators ?? []) walkExpression(expression, usage);
    if (member.computed) walkExpression(member.key, usage);
  }
  usage.classDepth--;
  usage.forgetWritesSince(before);
}

export function walkClassMembers(node: ClassNode, usage: Usage): void {
  // Code that moved in here could find its private names taken.
  if (usage.classDepth > 0 && node.body.body.some(isPrivateMember)) usage.sealAllAround();
  usage.classDepth++;
  for (const member of node.body.body) {
    if (member.type === Type.StaticBlock) {
      inFrame(member, usage, () => walkList(member.body, usage, true));
    } else if (member.type === Type.PropertyDefinition) {
      const { value } = member;
      if (value !== null) inFrame(member, usage, () => walkExpression(value, usage));
    } else if (member.type === Type.MethodDefinition) {
      const value = member.value as FunctionNode;
      if (member.kind === "constructor" && node.superClass !== null)
        usage.derivedConstructor = value;
      walkFunction(value, usage, null);
    }
  }
  usage.classDepth--;
}

function isPrivateMember(member: ClassMember): boolean {
  const hasKey = member.type === Type.MethodDefinition || member.type === Type.PropertyDefinition;
  return hasKey && member.key.type === Type.PrivateIdentifier;
}
