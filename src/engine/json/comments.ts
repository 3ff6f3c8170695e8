import {
  type AttachedComment,
  insertComment,
  readComments,
  Role,
} from "../text/comments/comment.ts";
import { placeComments, Position, type Site } from "../text/comments/place.ts";
import { Kind, type Node, type Tree } from "./tree.ts";

/** The comments that each node prints. */
export function attachComments(tree: Tree): Map<Node, AttachedComment[]> {
  const attached = new Map<Node, AttachedComment[]>();
  const located = new Map(tree.comments.map((comment) => [comment.start, comment]));
  const sites = readComments(tree).map((comment): Site<Node> => {
    const { enclosing, before, next } = located.get(comment.start)!;
    const end = tree.after(enclosing);
    let after = next;
    while (after < end && tree.kindOf(after) === Kind.Hole) after++;
    return {
      comment,
      enclosing,
      before,
      after: after < end ? after : null,
      position: Position.Inline,
    };
  });

  function attach(comment: AttachedComment, node: Node, role: Role): true {
    comment.role = role;
    if (!attached.has(node)) attached.set(node, []);
    insertComment(attached.get(node)!, comment);
    return true;
  }

  placeComments(sites, tree.text, {
    startOf: (node) => tree.startOf(node),
    attach,
    // `"a": // note⏎ 1` has its note above the key.
    placeSpecially: ({ comment, enclosing, position }) =>
      position === Position.EndOfLine &&
      tree.kindOf(enclosing) === Kind.Member &&
      attach(comment, enclosing, Role.Leading),
  });
  return attached;
}
