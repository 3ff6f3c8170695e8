/** Finds the nodes around each comment, in one sweep that enters only nodes that hold one. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { forEachChild } from "../../syntax/walk.ts";
import { isMethodValue } from "../node-kinds.ts";
import type { AttachedComment } from "../../../text/comments/comment.ts";
import { Position, type Site } from "../../../text/comments/place.ts";

export type CommentSite = Site<Node>;

interface Level {
  readonly node: Node;
  readonly children: Node[];
  /** The first child that ends after the current comment starts. */
  next: number;
}

export function locateComments(
  program: Node,
  comments: readonly AttachedComment[],
  isTypeScript: boolean,
): CommentSite[] {
  const enter = (node: Node): Level => ({ node, children: anchorsIn(node, isTypeScript), next: 0 });
  const levels = [enter(program)];
  return comments.map((comment): CommentSite => {
    while (levels.length > 1 && levels[levels.length - 1].node.end <= comment.start) levels.pop();
    for (;;) {
      const level = levels[levels.length - 1];
      const { node, children } = level;
      while (level.next < children.length && children[level.next].end <= comment.start) {
        level.next++;
      }
      let after = level.next < children.length ? children[level.next] : null;
      if (after !== null && after.start <= comment.start) {
        levels.push(enter(after));
        continue;
      }
      let before = level.next > 0 ? children[level.next - 1] : null;
      if (node.type === Type.TemplateLiteral) {
        // A comment stays inside its own `${}`.
        if (comment.start < node.quasis[level.next].start) after = null;
        else before = null;
      }
      return { comment, enclosing: node, before, after, position: Position.Inline };
    }
  });
}

/** The nearest nodes below `parent` that can carry a comment, in source order. */
function anchorsIn(parent: Node, isTypeScript: boolean): Node[] {
  const anchors: Node[] = [];
  let isSorted = true;
  function collect(node: Node): void {
    if (!canCarryComments(node, isTypeScript)) return forEachChild(node, collect);
    if (anchors.length > 0 && anchors[anchors.length - 1].start > node.start) isSorted = false;
    anchors.push(node);
  }
  forEachChild(parent, collect);
  return isSorted ? anchors : anchors.sort((first, second) => first.start - second.start);
}

function canCarryComments(node: Node, isTypeScript: boolean): boolean {
  const parent = node.parent!;
  switch (node.type) {
    case Type.TemplateElement:
    case Type.JSXText:
    case Type.TSEmptyBodyFunctionExpression:
      return false;
    case Type.ChainExpression:
      return !isTypeScript;
    case Type.TSTypeAnnotation:
      return parent.type !== Type.TSTypePredicate;
    case Type.EmptyStatement:
      return isClause(parent);
    case Type.FunctionExpression:
      if (!isMethodValue(node)) return true;
      if (!isTypeScript) return false;
      return (
        parent.type === Type.Property ||
        node.params.length > 0 ||
        node.returnType !== null ||
        node.typeParameters !== null
      );
    case Type.Identifier:
      return !isSecondName(node, parent) && !isConstAssertion(parent);
    case Type.TSTypeReference:
      return !isConstAssertion(node);
    default:
      return true;
  }
}

function isClause({ type }: Node): boolean {
  return (
    type === Type.IfStatement ||
    type === Type.LabeledStatement ||
    type === Type.ForStatement ||
    type === Type.ForInStatement ||
    type === Type.ForOfStatement ||
    type === Type.WhileStatement ||
    type === Type.DoWhileStatement ||
    type === Type.WithStatement
  );
}

/** A shorthand has two nodes for one name, and only the other one is printed. */
function isSecondName(name: Node, parent: Node): boolean {
  return parent.type === Type.Property && parent.shorthand && parent.key === name;
}

function isConstAssertion(node: Node): boolean {
  return (
    node.type === Type.TSTypeReference &&
    node.parent!.type === Type.TSAsExpression &&
    node.typeName.type === Type.Identifier &&
    node.typeName.name === "const"
  );
}
