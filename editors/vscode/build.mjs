import { copyFileSync } from "node:fs";
import { build } from "esbuild";

copyFileSync("../../LICENSE", "LICENSE");
await build({
  entryPoints: ["extension.ts"],
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  legalComments: "eof",
});
