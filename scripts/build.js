// Builds dist/. The type declarations take longer, and are written only with --types.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// In a global install from a git URL, npm runs `prepare` without the development dependencies.
if (!existsSync("node_modules/esbuild")) {
  execSync("npm ci --global=false --include=dev --ignore-scripts --prefix .", { stdio: "inherit" });
}

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) {
  if (name !== "types") rmSync(`dist/${name}`, { recursive: true, force: true });
}

const { buildBundles } = await import("./build/bundles.js");
await buildBundles();
if (process.argv.includes("--types")) (await import("./build/types.js")).buildTypes();
