// Builds dist/. The type declarations take longer, and are written only with --types.
// --command builds only what `jscheck ci` runs, for the Action.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// In a global install from a git URL, npm runs `prepare` without the development dependencies.
if (!existsSync("node_modules/esbuild")) {
  execSync("npm ci --global=false --include=dev --ignore-scripts --prefix .", {
    stdio: ["ignore", 2, 2],
  });
}

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) {
  if (name !== "types") rmSync(`dist/${name}`, { recursive: true, force: true });
}

if (process.argv.includes("--command")) await (await import("./build/command.js")).buildCommand();
else await (await import("./build/bundles.js")).buildBundles();
if (process.argv.includes("--types")) (await import("./build/types.js")).buildTypes();
