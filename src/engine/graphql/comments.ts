import { AttachedComment, insertComment } from "../text/comments/comment.ts";
import { placeComments, Position, type Site } from "../text/comments/place.ts";
import { childrenOf, type Document, type Node } from "./tree.ts";

/** The comments that each node prints. */
export function attachComments({ text, root, comments }: Document): Map<Node, AttachedComment[]> {
  const sites: Site<Node>[] = [];

  /** Takes the comments that lie in `enclosing`, entering only the children that have some. */
  function locateIn(enclosing: Node): void {
    const children = childrenOf(enclosing);
    for (let next = 0; sites.length < comments.length;) {
      const { start, end } = comments[sites.length];
      if (start >= enclosing.end) return;
      while (next < children.length && children[next].end <= start) next++;
      const [before = null, after = null] = [children[next - 1], children[next]];
      if (after !== null && after.start < start) {
        locateIn(after);
        continue;
      }
      const comment = new AttachedComment("line", start, end, text);
      comment.ignoresNode = comment.text.slice(1).trim() === "prettier-ignore";
      sites.push({ comment, enclosing, before, after, position: Position.Inline });
    }
  }
  locateIn(root);

  const attached = new Map<Node, AttachedComment[]>();
  placeComments(sites, text, {
    startOf: (node) => node.start,
    attach(comment, node, role) {
      comment.role = role;
      if (!attached.has(node)) attached.set(node, []);
      insertComment(attached.get(node)!, comment);
    },
    placeSpecially: () => false,
  });
  return attached;
}
