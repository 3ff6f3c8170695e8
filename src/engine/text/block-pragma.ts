/** `@format` and `@noformat` in the block comment that opens a script or a style sheet. */

const PRAGMA_LINE = /^ *@(\S+) *(.*)$/;

interface Header {
  hashbang: string;
  /** The lines of the first block comment, without their stars. None when there is no such. */
  lines: string[];
  rest: string;
}

function readHeader(text: string): Header {
  const hashbang = /^#!.*\n?/.exec(text)?.[0] ?? "";
  const code = text.slice(hashbang.length);
  const comment = /^\s*\/\*\*?([^]*?)\*\//.exec(code);
  if (comment === null) return { hashbang, lines: [], rest: code };
  const lines = comment[1].split("\n").map((line) => line.replace(/^ *\* ?/, ""));
  return { hashbang, lines, rest: code.slice(comment[0].length) };
}

export function hasPragma(text: string, names: readonly string[]): boolean {
  return readHeader(text).lines.some((line) => names.includes(PRAGMA_LINE.exec(line)?.[1] ?? ""));
}

/** Rewrites the first comment as its prose, then `@format`, then its other pragmas. */
export function insertPragma(text: string): string {
  const header = readHeader(text);
  const pragmas = new Map<string, string[]>([["format", [""]]]);
  const prose: string[] = [];
  for (const line of joinContinuedPragmas(header.lines)) {
    const [, name, value] = PRAGMA_LINE.exec(line) ?? [];
    if (name === undefined) prose.push(line);
    else pragmas.set(name, [...(pragmas.get(name) ?? []), value]);
  }
  const description = prose.join("\n").trim();
  const lines = description === "" ? [] : [...description.split("\n"), ""];
  for (const [name, values] of pragmas) lines.push(...values.map((value) => `@${name} ${value}`));

  const starred = lines.map((line) => ` * ${line}`.trimEnd()).join("\n");
  const comment = lines.length === 1 ? "/** @format */" : `/**\n${starred}\n */`;
  const { hashbang, rest } = header;
  return (
    hashbang +
    comment +
    (rest.startsWith("\n") ? "\n" : "\n\n") +
    rest.replace(/^\n/, rest.startsWith("\n\n") ? "" : "\n")
  );
}

/** A line of prose right under a pragma continues its value. */
function joinContinuedPragmas(lines: string[]): string[] {
  const joined: string[] = [];
  for (const line of lines) {
    const previous = joined.at(-1);
    const continues =
      previous !== undefined &&
      PRAGMA_LINE.test(previous) &&
      /^ *[^\s@][^@]*$/.test(line) &&
      !line.includes("//");
    if (continues) joined[joined.length - 1] = `${previous.trimEnd()} ${line.trim()}`;
    else joined.push(line);
  }
  return joined;
}
