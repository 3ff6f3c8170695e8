/** Gives every comment to one node, which prints it before, after or inside itself. */
import { type AttachedComment, isTypeCast, Role } from "./comment.ts";

export enum Position {
  /** Nothing but comments precedes it on its line. */
  OwnLine,
  /** Code precedes it, and nothing but comments follows. */
  EndOfLine,
  Inline,
}

export interface Site<Node> {
  readonly comment: AttachedComment;
  /** The innermost node that holds the comment. */
  readonly enclosing: Node;
  /** The children of `enclosing` on either side. */
  readonly before: Node | null;
  readonly after: Node | null;
  position: Position;
}

export interface Placer<Node> {
  startOf(node: Node): number;
  attach(comment: AttachedComment, node: Node, role: Role): void;
  /** True if it has attached the comment, by a rule of its language. */
  placeSpecially(site: Site<Node>): boolean;
}

export function placeComments<Node>(sites: Site<Node>[], text: string, placer: Placer<Node>): void {
  assignPositions(sites, text);
  const undecided: Site<Node>[] = [];
  for (const site of sites) {
    const { comment, enclosing, before, after, position } = site;
    if (position !== Position.Inline && after !== null && isTypeCast(comment)) {
      placer.attach(comment, after, Role.Leading);
    } else if (placer.placeSpecially(site)) continue;
    else if (before !== null && after !== null && position === Position.Inline)
      undecided.push(site);
    else if (after !== null && (before === null || position === Position.OwnLine)) {
      placer.attach(comment, after, Role.Leading);
    } else if (before !== null) placer.attach(comment, before, Role.Trailing);
    else placer.attach(comment, enclosing, Role.Dangling);
  }
  placeBetweenNodes(undecided, text, placer);
}

/** Comments that share a line and their neighbours count as one. */
function assignPositions<Node>(sites: Site<Node>[], text: string): void {
  const adjoins = (first: Site<Node>, second: Site<Node>) =>
    first.before === second.before &&
    first.after === second.after &&
    /^[^\S\n]*$/.test(text.slice(first.comment.end, second.comment.start));

  for (let index = sites.length - 1; index >= 0; index--) {
    const site = sites[index];
    const next = sites[index + 1] as Site<Node> | undefined;
    const endsLine =
      site.comment.endsLine ||
      (site.after !== null && next?.position === Position.EndOfLine && adjoins(site, next));
    if (endsLine) site.position = Position.EndOfLine;
  }
  sites.forEach((site, index) => {
    const previous = index > 0 ? sites[index - 1] : undefined;
    const startsLine =
      site.comment.startsLine ||
      (site.before !== null && previous?.position === Position.OwnLine && adjoins(previous, site));
    if (startsLine) site.position = Position.OwnLine;
  });
}

/** A comment in the middle of a line leads the next node if only `(` and its like lie between. */
function placeBetweenNodes<Node>(sites: Site<Node>[], text: string, placer: Placer<Node>): void {
  let leadsFrom = 0;
  for (let index = sites.length - 1; index >= 0; index--) {
    const { comment, before, after } = sites[index];
    if (sites[index + 1]?.after !== after) leadsFrom = placer.startOf(after!);
    if (/^[\s(]*$/.test(text.slice(comment.end, leadsFrom))) {
      leadsFrom = comment.start;
      placer.attach(comment, after!, Role.Leading);
    } else {
      placer.attach(comment, before!, Role.Trailing);
    }
  }
}
