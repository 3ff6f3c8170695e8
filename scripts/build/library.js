import { isBuiltin } from "node:module";
import { build } from "esbuild";
import { common, manifest } from "./settings.js";

/** What `import "jscheck"` and the other `exports` of package.json load. */
export function buildLibrary() {
  return Promise.all([
    build({
      ...common,
      entryPoints: entryPointsEndingIn("js"),
      plugins: [runFromCommand, builtInsWithoutRequire],
      splitting: true,
      chunkNames: "library/[name]-[hash]",
      outdir: "dist",
    }),
    // `import` and `require` both load CommonJS, under Jest too.
    build({
      ...common,
      entryPoints: entryPointsEndingIn("cjs"),
      format: "cjs",
      outExtension: { ".js": ".cjs" },
      outdir: "dist",
    }),
  ]);
}

/** An export's types name its source: dist/types/engine/index.d.ts is from src/engine/index.ts. */
function entryPointsEndingIn(extension) {
  return Object.values(manifest.exports)
    .filter((target) => target.default?.endsWith(`.${extension}`))
    .map((target) => ({
      in: target.types.replace(/^\.\/dist\/types\/(.+)\.d\.([cm]?ts)$/, "src/$1.$2"),
      out: target.default.slice("./dist/".length, -`.${extension}`.length),
    }));
}

/** `run` is most of the command. It uses the command's chunks, so that they are shipped once. */
const runFromCommand = {
  name: "run-from-command",
  setup(bundler) {
    const namespace = "command";
    const contents = `import launcher from "../launcher.cjs";
      export const { run } = launcher.load("run.js");`;
    bundler.onResolve({ filter: /\/runner\/run\.ts$/ }, () => ({ path: "run", namespace }));
    bundler.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace }, () => ({ contents }));
  },
};

/** A CommonJS package calls `require("fs")`, and an ES module has no `require` to give it. */
const builtInsWithoutRequire = {
  name: "built-ins-without-require",
  setup(bundler) {
    const namespace = "built-in";
    bundler.onResolve({ filter: /^[a-z]/ }, ({ kind, path }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};
