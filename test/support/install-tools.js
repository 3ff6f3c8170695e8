/** Installs every set of tools now, so that a slow registry does not count against a test's time. */
import { readdirSync } from "node:fs";
import { toolsIn } from "./tools.js";

const entries = readdirSync(new URL("../tools", import.meta.url), { withFileTypes: true });
for (const entry of entries) if (entry.isDirectory()) toolsIn(entry.name);
toolsIn("../../editors/vscode");
