/** A command string that cannot be run. The message goes on from "The command …". */
export class BadCommand extends Error {}

export interface ParsedCommand {
  /** From leading `NAME=value` words. */
  variables: Record<string, string>;
  program: string;
  args: string[];
}

const WORD = /(?:'[^']*'|"(?:[^"\\]|\\[^])*"|\\[^]|[^ \t\r\n'"\\])+/g;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])/g;
const OPERATOR = /^(&&?|\|\|?|;|\d?[<>]{1,2}(&\d)?)$/;
const ASSIGNMENT = /^([a-z_]\w*)=/i;

/** Quotes and backslashes work as in a POSIX shell. Nothing is expanded: `$x` and `*` stay. */
export function parseCommand(text: string): ParsedCommand {
  const stray = text.replace(WORD, "").trim()[0];
  if (stray)
    throw new BadCommand(
      stray === "\\" ? "ends in a backslash" : `has a ${stray} that is never closed`,
    );

  const words = (text.match(WORD) ?? []).filter((word) => word.replaceAll("\\\n", "") !== "");
  const operator = words.find((word) => OPERATOR.test(word));
  if (operator) {
    throw new BadCommand(
      `has ${operator}, but commands run without a shell. Give a list to run several in turn, or call a script`,
    );
  }

  const start = words.findIndex((word) => !ASSIGNMENT.test(word));
  if (start === -1) throw new BadCommand("names no program");
  const assignments = words.slice(0, start).map((word) => {
    const [prefix, name] = ASSIGNMENT.exec(word)!;
    return [name, unquote(word.slice(prefix.length))] as const;
  });
  const [program, ...args] = words.slice(start).map(unquote);
  if (program === "") throw new BadCommand("names no program");
  return { variables: Object.fromEntries(assignments), program, args };
}

function unquote(word: string): string {
  const unescape = (character: string) => (character === "\n" ? "" : character);
  return word.replace(
    QUOTED,
    (_, single?: string, double?: string, escaped?: string) =>
      single ??
      double?.replace(/\\([$`"\\\n])/g, (_, character: string) => unescape(character)) ??
      unescape(escaped!),
  );
}
