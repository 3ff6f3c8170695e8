import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCommands } from "../../src/config/commands.ts";
import { parseCommand } from "../../src/config/shell-words.ts";
import { createFolder } from "../support/project.js";

describe("a command string", () => {
  test("is split into the words that sh finds", () => {
    const folder = createFolder();
    const inside = (...pieces) =>
      fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((list) => list.join(""));
    const piece = fc.oneof(
      fc.constantFrom(
        "a",
        "-b=c",
        "é",
        " ",
        "\t",
        "\\ ",
        "\\'",
        '\\"',
        "\\\\",
        "\\a",
        "\\;",
        "\\\n",
      ),
      inside("a", " ", '"', "\\", "$x", "\n", "&&").map((text) => `'${text}'`),
      inside("a", " ", "'", '\\"', "\\\\", "\\$", "\\a", "\\\n", "*").map((text) => `"${text}"`),
    );
    const agreesWithShell = (pieces) => {
      const command = `printf '%s\\0' first ${pieces.join("")}`;
      const words = folder.exec("sh", ["-c", command]).stdout.split("\0").slice(0, -1);
      expect(parseCommand(command).args.slice(1)).toEqual(words);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 8 }), agreesWithShell), {
      seed: 1,
      numRuns: 200,
    });
  });

  test("expands nothing, and may start with variables", () => {
    expect(parseCommand("A=1 B='x y' tool C=2 $HOME *.js ~ a;b")).toEqual({
      variables: { A: "1", B: "x y" },
      program: "tool",
      args: ["C=2", "$HOME", "*.js", "~", "a;b"],
    });
  });
});

test.each([
  [{ run: "a" }, "a", "a"],
  [{ check: "a", write: "b" }, "a", "b"],
  [{ run: "a", write: "b" }, "a", "b"],
  [{ write: "b" }, "b", "b"],
  [{ check: "a" }, "a", undefined],
])("%j checks with %s and writes with %s", (config, check, write) => {
  expect(readCommands({ "*": config })).toMatchObject([{ check, write, passFiles: true }]);
});

test.each([
  ["tool 'open", "has a ' that is never closed"],
  ["tool \\", "ends in a backslash"],
  ["one && two", "without a shell"],
  ["tool > log", "without a shell"],
  ["  ", "names no program"],
  ["git add", "jscheck stages the fixes"],
  [{ run: "a", passfiles: false }, "passFiles?"],
  [{ passFiles: false }, 'needs "run", "check" or "write"'],
  [["a", 1], "[1] must be"],
  [() => "tsc", "not a function"],
])("%j is refused", (config, message) => {
  expect(() => readCommands({ "*.css": config })).toThrow(message);
});
