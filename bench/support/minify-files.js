/** `node minify-files.js TOOL OUTPUT_FOLDER FILE…`: one minifier, in a process of its own. */
import fs from "node:fs";
import path from "node:path";

/** Default options, comments off, top-level names kept. */
const MINIFIERS = {
  jscheck: ["../../dist/index.js", ({ minify }, code) => minify(code, { comments: false })],
  "jscheck max": [
    "../../dist/index.js",
    ({ minify }, code) => minify(code, { comments: false, effort: "max" }),
  ],
  "uglify-js": ["uglify-js", (uglify, code) => uglify.default.minify(code, { module: false })],
  swc: [
    "@swc/core",
    ({ minifySync }, code) =>
      minifySync(code, {
        compress: true,
        mangle: true,
        module: false,
        format: { comments: false },
      }),
  ],
  Terser: ["terser", ({ minify }, code) => minify(code, { format: { comments: false } })],
  Oxc: ["oxc-minify", ({ minifySync }, code) => minifySync("input.js", code)],
  esbuild: [
    "esbuild",
    ({ transformSync }, code) => transformSync(code, { minify: true, legalComments: "none" }),
  ],
};

const [tool, outputFolder, ...files] = process.argv.slice(2);
const [specifier, minify] = MINIFIERS[tool];
const library = await import(specifier);
for (const [index, file] of files.entries()) {
  const { code, error } = await minify(library, fs.readFileSync(file, "utf8"));
  if (error) throw error;
  fs.writeFileSync(path.join(outputFolder, `${tool}-${index}.js`), code);
}
