import fc from "fast-check";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/command-list.ts";
import { command as check } from "../../src/cli/commands/check.ts";
import { parseAllArguments } from "../../src/cli/full-arguments.ts";
import { parsePlainArguments } from "../../src/cli/plain-arguments.ts";
import { toKebabCase } from "../../src/support/words.ts";

const listed = await Promise.all(
  Object.entries(COMMANDS).map(async ([name, { load }]) => [name, (await load()).command]),
);
const commands = [[undefined, check], ...listed].filter(([, command]) => "flags" in command);

const ODD_WORDS = ["", "-", "--", "-1", "0", "007", "1e3", "0x10", "true", "false", "help"];
ODD_WORDS.push("a b", "a=b", "a,b", "'a'", '"a"', "a.b", "a\nb", "__proto__", "init", "null");

/** Each way to write a flag with one of `values`. */
function spell(name, { alias }, values) {
  const long = `--${toKebabCase(name)}`;
  const starts = [long, `--no-${long.slice(2)}`, ...(alias ? [`-${alias}`] : [])];
  return starts.flatMap((start) => [
    [start],
    ...values.flatMap((value) => [[start, value], [`${start}=${value}`]]),
  ]);
}

const usualValues = ({ type, choices }) => choices ?? (type === "number" ? ["1", "2"] : ["a", "b"]);

/** Whether the quick parser took the arguments. If so, yargs must read them the same. */
async function compare(args, command, name) {
  const quick = parsePlainArguments(args, command);
  if (quick) {
    const full = await parseAllArguments(args, command, name).catch(({ message }) => message);
    expect(quick, JSON.stringify(args)).toEqual(full);
  }
  return quick !== undefined;
}

test.each(commands)("the quick parser agrees with yargs for %s", async (name, command) => {
  const flags = Object.entries(command.flags);
  for (const [key, flag] of flags) {
    const long = `--${toKebabCase(key)}`;
    const usual = flag.type === "boolean" ? [long] : [long, usualValues(flag)[0]];
    expect(await compare([...usual, ...usual, "file"], command, name), long).toBe(true);
  }

  const pieces = flags.flatMap(([key, flag]) => spell(key, flag, usualValues(flag)));
  const odd = flags.flatMap(([key, flag]) => spell(key, flag, ODD_WORDS));
  const pools = [pieces, odd, ODD_WORDS.map((word) => [word])].filter(({ length }) => length > 0);
  const piece = fc.oneof(...pools.map((pool) => fc.constantFrom(...pool)));
  const agrees = fc.asyncProperty(fc.array(piece, { maxLength: 4 }), async (line) => {
    await compare(line.flat(), command, name);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 100 });
});
