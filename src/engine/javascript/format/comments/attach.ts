/** Gives every comment to one node, which prints it before, after or inside itself. */
import type { SourceFile } from "../../syntax/source-file.ts";
import type { Context } from "../context.ts";
import { attach, AttachedComment, isStarred, Role } from "./attached.ts";
import { locateComments, Position, type CommentSite } from "./locate.ts";
import { placeSpecially } from "./place.ts";

export function attachComments(source: SourceFile, context: Context): void {
  const { comments, text, isTypeScript } = context;
  if (comments.length === 0) return;
  const undecided: CommentSite[] = [];
  for (const site of locateComments(source.program, comments, text, isTypeScript)) {
    if (placeSpecially(site, context)) continue;
    const { comment, enclosing, before, after, position } = site;
    if (before !== null && after !== null && position === Position.Inline) undecided.push(site);
    else if (after !== null && (before === null || position === Position.OwnLine)) {
      attach(comment, after, Role.Leading);
    } else if (before !== null) attach(comment, before, Role.Trailing);
    else attach(comment, enclosing, Role.Dangling);
  }
  placeBetweenNodes(undecided, text);
}

/** JSDoc writes overloads as comments that touch, so those stay together as one. */
export function readComments({ comments, text }: SourceFile): AttachedComment[] {
  const result: AttachedComment[] = [];
  for (const { kind, start, end } of comments) {
    const comment = new AttachedComment(kind, start, end, text);
    const previous = result.at(-1);
    if (previous?.end === start && isStarred(previous) && isStarred(comment)) {
      result[result.length - 1] = new AttachedComment(kind, previous.start, end, text);
    } else {
      result.push(comment);
    }
  }
  return result;
}

/** A comment in the middle of a line leads the next node if only `(` and its like lie between. */
function placeBetweenNodes(sites: CommentSite[], text: string): void {
  let leadsFrom = 0;
  for (let index = sites.length - 1; index >= 0; index--) {
    const { comment, before, after } = sites[index];
    if (sites[index + 1]?.after !== after) leadsFrom = after!.start;
    if (/^[\s(]*$/.test(text.slice(comment.end, leadsFrom))) {
      leadsFrom = comment.start;
      attach(comment, after!, Role.Leading);
    } else {
      attach(comment, before!, Role.Trailing);
    }
  }
}
