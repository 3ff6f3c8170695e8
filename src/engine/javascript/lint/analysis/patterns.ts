import { type Identifier, type Node, Type } from "../../syntax/nodes.ts";
import { findAncestor } from "./nodes.ts";

/** What a pattern writes to: names, and in an assignment also members. */
export function targetsOf(pattern: Node | null): Node[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case Type.ObjectPattern:
      return pattern.properties.flatMap(targetsOf);
    case Type.ArrayPattern:
      return pattern.elements.flatMap(targetsOf);
    case Type.Property:
      return targetsOf(pattern.value);
    case Type.AssignmentPattern:
      return targetsOf(pattern.left);
    case Type.RestElement:
      return targetsOf(pattern.argument);
    default:
      return [pattern!];
  }
}

/** The names that a declaration's pattern declares. */
export function namesIn(pattern: Node): Identifier[] {
  return targetsOf(pattern) as Identifier[];
}

const PATTERN_PARTS = new Set([
  Type.ObjectPattern,
  Type.ArrayPattern,
  Type.Property,
  Type.AssignmentPattern,
  Type.RestElement,
]);

/** The declarator, assignment, update or loop that writes to `target`. */
export function writerOf(target: Node): Node {
  return findAncestor(target, ({ type }) => !PATTERN_PARTS.has(type))!;
}
