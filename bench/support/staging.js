import fs from "node:fs";
import path from "node:path";
import { execute } from "./tools.js";

/** One file of each package, 56 kB in all. */
export const EDITED_FILES = [
  "src/ra-ui-materialui/input/SelectInput.tsx",
  "src/rxjs/internal/Notification.ts",
  "src/three/math/Vector4.js",
  "src/webpack/util/AsyncQueue.js",
  "src/zod/v4/mini/tests/string.test.ts",
];

/** Adds a badly indented comment in the middle of a script, and a line at the end of any other file. */
export function withEdit(name, text, number) {
  if (name.endsWith(".scss")) return `${text}.edit{order:${number}}\n`;
  if (name.endsWith(".md")) return `${text}\n*   Edit ${number}\n`;
  if (name.endsWith(".yml")) return `${text}edit:    ${number}\n`;
  const middle = text.indexOf(";\n\n", text.length / 2) + 2;
  return `${text.slice(0, middle)}         // edit ${number}\n${text.slice(middle)}`;
}

/** Returns a function that stages a new, unformatted edit in each file, after calling `save`. */
export function createEditor(cwd, names = EDITED_FILES, save = () => {}) {
  const originals = names.map((name) => fs.readFileSync(path.join(cwd, name), "utf8"));
  let edits = 0;
  return () => {
    edits++;
    names.forEach((name, index) => {
      fs.writeFileSync(path.join(cwd, name), withEdit(name, originals[index], edits));
    });
    save();
    execute(["git", "add", ...names], { cwd });
  };
}
