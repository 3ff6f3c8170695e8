/** The safety check: two sheets have the same statements, made of the same tokens. */
import { isSameFrontMatter } from "../text/front-matter.ts";
import type { Difference, LanguageContext } from "../text/language.ts";
import { meaningOf } from "./meaning.ts";
import { Scanner } from "./scanner.ts";
import { type Dialect, Kind, type Sheet, type Statement } from "./tree.ts";

export function findDifference(
  before: Sheet,
  after: Sheet,
  context: LanguageContext,
): Difference | undefined {
  if (!isSameFrontMatter(before.frontMatter, after.frontMatter, context)) {
    return { what: "the front matter", offset: 0 };
  }
  const [old, fresh] = [before, after].map(
    ({ text }) => new Scanner(text, context.parser as Dialect, undefined),
  );

  function compare(ours: Statement[], theirs: Statement[], end: number): Difference | undefined {
    for (let index = 0; index < ours.length; index++) {
      const statement = ours[index];
      const other: Statement | undefined = theirs[index];
      if (!other || !isSameHead(statement, other)) {
        return { what: describe(statement), offset: statement.start };
      }
      const inner =
        statement.children && compare(statement.children, other.children!, statement.end - 1);
      if (inner) return inner;
    }
    return theirs.length > ours.length
      ? { what: "the number of statements", offset: end }
      : undefined;
  }

  function isSameHead(first: Statement, second: Statement): boolean {
    if (first.kind !== second.kind || !first.children !== !second.children) return false;
    if (first.kind === Kind.Comment) return first.name.trimEnd() === second.name.trimEnd();
    if (
      first.name === second.name &&
      first.value === second.value &&
      first.between === second.between
    )
      return true;
    return meaningOf(first, old) === meaningOf(second, fresh);
  }

  return compare(before.statements, after.statements, before.text.length);
}

function describe({ kind, name }: Statement): string {
  switch (kind) {
    case Kind.Comment:
      return "the comment";
    case Kind.Rule:
      return "the selector";
    case Kind.Declaration:
      return `the value of ${name}`;
    case Kind.Variable:
      return `the value of @${name}`;
    case Kind.AtRule:
      return `the @${name} rule`;
    default:
      return "the call";
  }
}
