/**
 * Documentation shows code that could not run: two ways to write a default export in one fence, or
 * what not to do. Prettier leaves a fence with one of these faults as it is, and so must we.
 */
import { type Node, Type } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { walk } from "../syntax/walk.ts";

export function findCounterexample({ program }: SourceFile): Node | undefined {
  let found: Node | undefined = program.body.filter(exportsDefault).at(1);
  walk(program, (node) => {
    if (isFaulty(node)) found ??= node;
  });
  return found;
}

function exportsDefault(statement: Node): boolean {
  if (statement.type !== Type.ExportNamedDeclaration) {
    return statement.type === Type.ExportDefaultDeclaration;
  }
  return statement.specifiers.some(({ exported }) => isNamed(exported, "default"));
}

function isFaulty(node: Node): boolean {
  switch (node.type) {
    case Type.ImportDeclaration:
    case Type.ExportNamedDeclaration:
    case Type.ExportAllDeclaration:
      return node.legacyAssert;
    case Type.ClassBody:
      return node.body.filter(isConstructor).length > 1;
    case Type.ObjectExpression:
      return node.properties.filter(setsPrototype).length > 1;
    case Type.Property:
    case Type.MethodDefinition: {
      const { kind, value } = node;
      if (value.type !== Type.FunctionExpression) return false;
      return kind === "get" ? value.params.length > 0 : kind === "set" && value.params.length !== 1;
    }
    default:
      return false;
  }
}

function isConstructor(member: Node): boolean {
  return member.type === Type.MethodDefinition && member.kind === "constructor";
}

function setsPrototype(property: Node): boolean {
  if (property.type !== Type.Property || property.kind !== "init") return false;
  const { computed, shorthand, method, key } = property;
  return !computed && !shorthand && !method && isNamed(key, "__proto__");
}

function isNamed(key: Node, name: string): boolean {
  if (key.type === Type.Identifier) return key.name === name;
  return key.type === Type.StringLiteral && key.value === name;
}
