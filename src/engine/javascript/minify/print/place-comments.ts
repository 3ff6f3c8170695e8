/**
 * Gives each comment to the node that came next in the source, of those that are still in the tree.
 * It runs after all rewrites, so a licence outlives the statement that it stood before.
 */
import { Type, type Comment, type Node, type Program } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { firstIndexWhere } from "../input/sources.ts";
import { addComments } from "./comments.ts";

/** Where a comment can be printed: before `node`, or before its closing brace. */
interface Place {
  node: Node;
  offset: number;
  isClosing: boolean;
}

export function placeComments(program: Program, comments: readonly Comment[]): void {
  if (comments.length === 0) return;

  // By comment, the first place between it and the next comment.
  const nearest = new Array<Place | undefined>(comments.length);
  const offer = (node: Node, offset: number, isClosing: boolean) => {
    const index = firstIndexWhere(comments, (comment) => comment.end > offset) - 1;
    if (index >= 0 && offset < (nearest[index]?.offset ?? Infinity)) {
      nearest[index] = { node, offset, isClosing };
    }
  };
  walk(program, (node) => {
    for (const item of itemsOf(node)) {
      if (item !== null && item.type !== Type.EmptyStatement) offer(item, item.start, false);
    }
    if (endsWithBrace(node)) offer(node, node.end - 1, true);
  });

  let first = 0;
  for (let index = 0; index < comments.length; index++) {
    const place = nearest[index];
    if (place === undefined) continue;
    const waiting = comments.slice(first, index + 1);
    addComments(place.node, waiting, place.isClosing ? "closing" : "leading");
    first = index + 1;
  }
  if (first < comments.length) addComments(program, comments.slice(first), "closing");
}

const NO_ITEMS: readonly Node[] = [];

/** The children before which a line may break. */
function itemsOf(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case Type.Program:
    case Type.BlockStatement:
    case Type.StaticBlock:
    case Type.ClassBody:
      return node.body;
    case Type.SwitchStatement:
      return node.cases;
    case Type.SwitchCase:
      return node.consequent;
    case Type.VariableDeclaration:
      return node.declarations.slice(1);
    case Type.SequenceExpression:
      return node.expressions.slice(1);
    case Type.ObjectExpression:
    case Type.ObjectPattern:
      return node.properties;
    case Type.ArrayExpression:
      return node.elements;
    case Type.CallExpression:
    case Type.NewExpression:
      return node.arguments;
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
      return node.params;
    case Type.ImportExpression:
      return [node.source];
    default:
      return NO_ITEMS;
  }
}

function endsWithBrace({ type }: Node): boolean {
  return (
    type === Type.BlockStatement ||
    type === Type.StaticBlock ||
    type === Type.ClassBody ||
    type === Type.SwitchStatement ||
    type === Type.ObjectExpression
  );
}
