import fs from "node:fs";
import path from "node:path";
import { execute } from "./tools.js";

/** One file of each package, 56 kB in all. */
const EDITED_FILES = [
  "src/ra-ui-materialui/input/SelectInput.tsx",
  "src/rxjs/internal/Notification.ts",
  "src/three/math/Vector4.js",
  "src/webpack/util/AsyncQueue.js",
  "src/zod/v4/mini/tests/string.test.ts",
];

/** Returns a function that stages a new, unformatted edit in each of the five files. */
export function createEditor(cwd) {
  const originals = EDITED_FILES.map((name) => fs.readFileSync(path.join(cwd, name), "utf8"));
  let edits = 0;
  return () => {
    edits++;
    EDITED_FILES.forEach((name, index) => {
      const edit = `console.log( 'edit', ${edits} )\n`;
      fs.writeFileSync(path.join(cwd, name), originals[index] + edit);
    });
    execute(["git", "add", ...EDITED_FILES], { cwd });
  };
}
