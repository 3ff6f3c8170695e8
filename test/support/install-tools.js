/** Installs every set of tools now, so that a slow registry does not count against a test's time. */
import { readdirSync } from "node:fs";
import { toolsIn } from "./tools.js";

for (const set of readdirSync(new URL("../tools", import.meta.url))) toolsIn(set);
toolsIn("../../editors/vscode");
