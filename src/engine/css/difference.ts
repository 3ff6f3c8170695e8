/** The safety check: two sheets have the same statements, and the same comments in order. */
import { isSameFrontMatter } from "../text/front-matter.ts";
import type { Difference, LanguageContext } from "../text/language.ts";
import { meaningOf } from "./meaning.ts";
import { TokenReader } from "./tokens.ts";
import { type Dialect, Kind, type Sheet, type Statement } from "./tree.ts";

export function findDifference(
  before: Sheet,
  after: Sheet,
  context: LanguageContext,
): Difference | undefined {
  if (!isSameFrontMatter(before.frontMatter, after.frontMatter, context)) {
    return { what: "the front matter", offset: 0 };
  }
  const ours = new TokenReader(before.text, context.parser as Dialect, undefined);
  const theirs = new TokenReader(after.text, context.parser as Dialect, undefined);

  /** `end` is where a statement that only `others` has is reported. */
  function compare(own: Statement[], others: Statement[], end: number): Difference | undefined {
    let next = passComments(others, 0, theirs);
    for (let index = 0; (index = passComments(own, index, ours)) < own.length; index++) {
      const statement = own[index];
      const other = others[next];
      const offset = findChangeInHead(statement, other);
      if (offset !== undefined) return { what: describe(statement), offset };
      const { children } = statement;
      const inner = children && compare(children, other.children!, statement.end - 1);
      if (inner) return inner;
      next = passComments(others, next + 1, theirs);
    }
    return next < others.length ? { what: "the number of statements", offset: end } : undefined;
  }

  function findChangeInHead(first: Statement, second: Statement | undefined): number | undefined {
    if (first.kind !== second?.kind || !first.children !== !second.children) return first.start;
    const { name, between, value } = first;
    if (name === second.name && between === second.between && value === second.value) return;
    return meaningOf(first, ours).findDeparture(meaningOf(second, theirs));
  }

  const end = before.text.length;
  return compare(before.statements, after.statements, end) ?? compareComments(ours, theirs);
}

/** Comments are compared apart from the code, since one may move past a `;` or a `{`. */
function passComments(statements: Statement[], index: number, reader: TokenReader): number {
  for (; statements[index]?.kind === Kind.Comment; index++) {
    reader.noteComment(statements[index].start, statements[index].end);
  }
  return index;
}

function compareComments(ours: TokenReader, theirs: TokenReader): Difference | undefined {
  const changed = ours.comments.find(({ text }, index) => text !== theirs.comments[index]?.text);
  if (changed) return { what: "the comment", offset: changed.start };
  if (theirs.comments.length === ours.comments.length) return undefined;
  return { what: "the number of comments", offset: ours.text.length };
}

function describe({ kind, name }: Statement): string {
  switch (kind) {
    case Kind.Rule:
      return "the selector";
    case Kind.Declaration:
      return `the value of ${name}`;
    case Kind.Variable:
      return `the value of @${name}`;
    case Kind.AtRule:
      return "the at-rule";
    default:
      return "the call";
  }
}
