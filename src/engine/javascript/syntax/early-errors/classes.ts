import {
  Type,
  type ClassMember,
  type ClassNode,
  type MethodDefinition,
  type PropertyDefinition,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { checkKey, plainKeyOf } from "./expressions.ts";
import { checkAccessorParameters, checkFunction, inFunction } from "./functions.ts";
import { checkWritableName, declareName } from "./names.ts";
import { Allow, type Checker } from "./state.ts";

type Member = MethodDefinition | PropertyDefinition;

const IN_INITIALIZER = Allow.NewTarget | Allow.SuperProperty;

export function checkClass(checker: Checker, node: ClassNode): void {
  node.decorators?.forEach(checker.visit);
  const { isStrict, isAmbient } = checker;
  checker.isStrict = true;
  if (node.type === Type.ClassDeclaration) checker.isAmbient ||= node.declare;
  if (node.id !== null) {
    checkWritableName(checker, node.id);
    if (node.type === Type.ClassDeclaration) declareName(checker, node.id, "lexical");
  }
  if (node.superClass !== null) checker.visit(node.superClass);

  const members = node.body.body;
  const constructors = members.filter(
    (member) =>
      hasBody(member) && member.type === Type.MethodDefinition && member.kind === "constructor",
  );
  if (constructors.length > 1) fail("A class has only one constructor.", constructors[1].start);
  checker.privateNames.push(collectPrivateNames(members));
  for (const member of members) checkMember(checker, member, node.superClass !== null);
  checker.privateNames.pop();
  checker.isStrict = isStrict;
  checker.isAmbient = isAmbient;
}

/** False for the signature of an overload. */
function hasBody(member: ClassMember): boolean {
  return member.type !== Type.MethodDefinition || member.value.type === Type.FunctionExpression;
}

/** A getter and a setter may share a private name, if both are static or neither is. */
function formsPair(first: Member, second: Member): boolean {
  if (first.type !== Type.MethodDefinition || second.type !== Type.MethodDefinition) return false;
  const kinds = first.kind + second.kind;
  return first.static === second.static && (kinds === "getset" || kinds === "setget");
}

function collectPrivateNames(members: ClassMember[]): Set<string> {
  const owners = new Map<string, Member[]>();
  for (const member of members) {
    if (member.type !== Type.MethodDefinition && member.type !== Type.PropertyDefinition) continue;
    if (member.key.type !== Type.PrivateIdentifier) continue;
    const { name, start } = member.key;
    if (name === "constructor") fail("`#constructor` cannot be a private name.", start);
    const earlier = owners.get(name) ?? [];
    if (earlier.some((other) => !formsPair(other, member))) {
      fail(`\`#${name}\` is already declared in this class.`, start);
    }
    owners.set(name, hasBody(member) ? [...earlier, member] : earlier);
  }
  return new Set(owners.keys());
}

function checkMember(checker: Checker, member: ClassMember, isDerived: boolean): void {
  if (member.type === Type.TSIndexSignature) return;
  if (member.type === Type.StaticBlock) {
    return inFunction(checker, IN_INITIALIZER, () => member.body.forEach(checker.visit));
  }
  member.decorators?.forEach(checker.visit);
  checkKey(checker, member);
  const key = plainKeyOf(member);
  if (member.static && key === "prototype") {
    fail("A static member cannot be named `prototype`.", member.key.start);
  }
  if (member.type === Type.PropertyDefinition) {
    if (key === "constructor") fail("A field cannot be named `constructor`.", member.key.start);
    const { value } = member;
    const allowed = IN_INITIALIZER | (checker.isModule ? 0 : Allow.AwaitAsName);
    if (value !== null) inFunction(checker, allowed, () => checker.visit(value));
    return;
  }
  const { value, kind } = member;
  if (value.type !== Type.FunctionExpression) return;
  const isSpecial = kind === "get" || kind === "set" || value.async || value.generator;
  if (key === "constructor" && !member.static && isSpecial) {
    fail("A constructor cannot be an accessor, a generator or async.", member.key.start);
  }
  checkAccessorParameters(kind, value);
  const canCallSuper = kind === "constructor" && isDerived;
  checkFunction(checker, value, Allow.SuperProperty | (canCallSuper ? Allow.SuperCall : 0));
}
