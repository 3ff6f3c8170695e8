import { build } from "esbuild";
import { common, forBrowser } from "./settings.js";

export function buildUglify() {
  return Promise.all([
    // `jscheck/uglify` is CommonJS, which `import` and `require` both load, under Jest too.
    build({
      ...common,
      entryPoints: ["src/uglify/index.ts"],
      format: "cjs",
      outfile: "dist/uglify.cjs",
    }),
    // What `jscheck uglify --self` reads. The function of --wrap supplies `exports`.
    build({
      ...forBrowser,
      entryPoints: ["src/engine/index.ts"],
      globalName: "engine",
      footer: { js: "Object.assign(exports, engine);" },
      outfile: "dist/self.js",
    }),
  ]);
}
