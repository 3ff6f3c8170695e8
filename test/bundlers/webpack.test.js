import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { hasBrowser } from "../support/browser.js";
import { APP, createProject, openApp, readAll, runNode, traceError } from "./support.js";

const { jscheckMinify } = createRequire(import.meta.url)("../../dist/webpack.cjs");

const buildWith = (plugin, settings) => `
webpack({
  mode: "production",
  entry: "./src/main.js",
  optimization: { minimizer: [new TerserPlugin({ minify: jscheckMinify, ${plugin} })] },
  ${settings}
}, (error, stats) => {
  if (error) throw error;
  console.log(stats.toString("errors-warnings"));
  process.exitCode = Number(stats.hasErrors());
});`;

const PACKAGES = ["webpack", "terser-webpack-plugin", "react", "react-dom"];

test.runIf(hasBrowser)("workers minify a React app that runs and maps back", async () => {
  const project = createProject(PACKAGES, {
    ...APP,
    "dist/index.html": '<main></main><script src="main.js"></script>',
    "build.cjs": `const webpack = require("webpack");
      const TerserPlugin = require("terser-webpack-plugin");
      const { jscheckMinify } = require("jscheck/webpack");
      ${buildWith("parallel: 2", 'devtool: "source-map", performance: false')}`,
  });
  expect(runNode(project, ["build.cjs"]).output).toBe("webpack compiled successfully\n");
  // webpack's own map of a file that no loader changed has no columns within a statement.
  expect(await traceError(project, await openApp(project))).toMatch(/^cart\.js:7:/);

  const code = Object.values(readAll(project, "dist")).join();
  expect(code).not.toMatch(/numberOfItems|Cart licence|@license/);
  const licences = Object.values(readAll(project, "dist", /LICENSE/)).join();
  expect(licences).toMatch(/\/\*! Cart licence \*\//);
  expect(licences).toContain("@license React");
});

test("an ES module config builds a module, with our options and no workers", () => {
  const plugin = "parallel: false, extractComments: false, terserOptions: { define: { DEBUG: 0 } }";
  const settings = 'experiments: { outputModule: true }, output: { library: { type: "module" } }';
  const project = createProject(PACKAGES, {
    "src/main.js": "/*! Kept */ const secret = [DEBUG]; export const read = () => secret;",
    "build.mjs": `import webpack from "webpack";
      import TerserPlugin from "terser-webpack-plugin";
      import { jscheckMinify } from "jscheck/webpack";
      ${buildWith(plugin, settings)}`,
  });
  runNode(project, ["build.mjs"]);
  expect(project.read("dist/main.mjs")).toContain("/*! Kept */");
  expect(project.read("dist/main.mjs")).not.toContain("secret");
  const script = 'import("./dist/main.mjs").then(({ read }) => console.log(read()))';
  expect(runNode(project, ["--eval", script]).stdout).toBe("[ 0 ]\n");
});

test.each([
  [true, undefined, ["/*! a */"], []],
  [false, undefined, [], ["/*! a */"]],
  ["all", undefined, ["/*! a */", "/* b */", "// c"], []],
  [{ filename: "all.txt" }, "all", ["/*! a */"], ["/*! a */", "/* b */", "// c"]],
  [{ condition: /b/ }, undefined, ["/* b */"], ["/*! a */"]],
  [(_, { type }) => type === "comment1", false, ["// c"], []],
])("extractComments: %s with comments: %s", async (extract, comments, extracted, kept) => {
  const input = { "a.js": "/*! a */ f(); /* b */ g(); // c\nh();" };
  const { code, extractedComments } = await jscheckMinify(input, undefined, { comments }, extract);
  expect(extractedComments).toEqual(extracted);
  expect(code.match(/\/\*.*?\*\/|\/\/.*/g) ?? []).toEqual(kept);
});

test.each([
  ["f(", {}, /Cannot minify a\.js:1:3\. /],
  ["f()", { keep_fnames: true }, /"keep_fnames".*keepFnames/],
])("%j with %j is an error that says where", async (code, options, message) => {
  await expect(jscheckMinify({ "a.js": code }, undefined, options)).rejects.toThrow(message);
});
