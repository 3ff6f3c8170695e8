// Builds dist/. With --types it also writes the type declarations, which takes longer.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildCommand } from "./build/command.js";
import { buildLibrary } from "./build/library.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await Promise.all([buildLibrary(), buildCommand()]);
