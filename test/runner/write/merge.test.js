import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeEdits } from "../../../src/runner/write/merge.ts";
import { createFolder } from "../../support/project.js";

/** Base lines are all different, so that there is only one way to see each side's edits. */
const side = (name) =>
  fc
    .array(fc.constantFrom(...Array(9).fill("keep"), "drop", "own", "shared"), {
      minLength: 8,
      maxLength: 8,
    })
    .map((actions) =>
      actions
        .map(
          (action, line) =>
            ({
              keep: `${line}\n`,
              drop: "",
              own: `${line}\n${name}${line}\n`,
              shared: `new${line}\n`,
            })[action],
        )
        .join(""),
    );

test("merges and conflicts exactly where git merge-file does", () => {
  const folder = createFolder();
  const base = "0\n1\n2\n3\n4\n5\n6\n7\n";
  const agreesWithGit = (ours, theirs) => {
    const git = folder
      .write({ base, ours, theirs })
      .exec("git", ["merge-file", "-p", "ours", "base", "theirs"]);
    const merged = mergeEdits(...[base, ours, theirs].map((text) => Buffer.from(text)));
    expect(merged?.toString()).toBe(git.status === 0 ? git.stdout : undefined);
  };
  fc.assert(fc.property(side("ours"), side("theirs"), agreesWithGit), { seed: 1, numRuns: 150 });
});
