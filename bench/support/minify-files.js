/** `node minify-files.js TOOL OUTPUT_FOLDER FILE…`: one minifier, in a process of its own. */
import fs from "node:fs";
import path from "node:path";

/** Default options and no comments. A script's top-level names are kept, and a module's are not. */
const MINIFIERS = {
  jscheck: [
    "../../dist/index.js",
    ({ minify }, code, module) => minify(code, { comments: false, ...sourceType(module) }),
  ],
  "jscheck max": [
    "../../dist/index.js",
    ({ minify }, code, module) =>
      minify(code, { comments: false, effort: "max", ...sourceType(module) }),
  ],
  "uglify-js": ["uglify-js", (uglify, code, module) => uglify.default.minify(code, { module })],
  swc: [
    "@swc/core",
    ({ minifySync }, code, module) =>
      minifySync(code, { compress: true, mangle: true, module, format: { comments: false } }),
  ],
  Terser: [
    "terser",
    ({ minify }, code, module) => minify(code, { module, format: { comments: false } }),
  ],
  Oxc: ["oxc-minify", ({ minifySync }, code, module) => minifySync("input.js", code, { module })],
  esbuild: [
    "esbuild",
    ({ transformSync }, code, module) =>
      transformSync(code, {
        minify: true,
        legalComments: "none",
        format: module ? "esm" : undefined,
      }),
  ],
};

function sourceType(module) {
  return module ? { sourceType: "module" } : {};
}

const [tool, outputFolder, ...files] = process.argv.slice(2);
const [specifier, minify] = MINIFIERS[tool];
const library = await import(specifier);
for (const [index, file] of files.entries()) {
  const { code, error } = await minify(
    library,
    fs.readFileSync(file, "utf8"),
    file.endsWith(".mjs"),
  );
  if (error) throw error;
  fs.writeFileSync(path.join(outputFolder, `${tool}-${index}${path.extname(file)}`), code);
}
