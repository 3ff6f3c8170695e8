import { build } from "esbuild";
import { forBrowser } from "./settings.js";

/** What `jscheck uglify --self` reads. The function of --wrap supplies `exports`. */
export function buildUglify() {
  return build({
    ...forBrowser,
    entryPoints: ["src/engine/index.ts"],
    globalName: "engine",
    footer: { js: "Object.assign(exports, engine);" },
    minifyWhitespace: true,
    lineLimit: 200,
    outfile: "dist/self.js",
  });
}
