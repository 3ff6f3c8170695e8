import { readdirSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { jscheckMinify } from "../../dist/vite.js";
import { hasBrowser } from "../support/browser.js";
import { APP, createProject, openApp, readAll, runNode, traceError } from "./support.js";

const PAGE = '<main></main><script type="module" src="/src/main.js"></script>';
const VITE = ["node_modules/vite/bin/vite.js", "build"];

const configWith = (settings = "", options = "") => `import { jscheckMinify } from "jscheck/vite";
export default { plugins: process.env.PLAIN ? [] : [jscheckMinify(${options})], ${settings} };`;

function createViteProject(files, settings, options) {
  const config = { "index.html": PAGE, "vite.config.mjs": configWith(settings, options) };
  return createProject(["vite", "react", "react-dom"], { ...config, ...files });
}

describe("Vite", () => {
  test.runIf(hasBrowser)("builds a React app that runs, maps back and is smaller", async () => {
    const files = {
      ...APP,
      "src/cart.js": `${APP["src/cart.js"]}import "./cart.css";`,
      "src/cart.css": "button {\n  margin-left: 7px;\n}\n",
      "src/other.js": `${APP["src/other.js"]}import "./other.css";`,
      "src/other.css": "button {\n  margin-left: 9px;\n}\n",
    };
    const project = createViteProject(files, "build: { sourcemap: true }");
    runNode(project, VITE);
    const app = await openApp(project);
    expect(await traceError(project, app)).toBe("cart.js:7:11");
    const margin = await app.page
      .getByText("Buy 1")
      .evaluate((button) => globalThis.getComputedStyle(button).marginLeft);
    expect(margin).toBe("7px");
    expect(Object.values(readAll(project, "dist/assets", /^cart.*css$/))).toEqual([
      "button{margin-left:7px}\n",
    ]);

    runNode(project, [...VITE, "--outDir", "plain"], { env: { PLAIN: "1" } });
    const gzipped = (folder) =>
      Object.values(readAll(project, folder)).reduce((sum, code) => sum + gzipSync(code).length, 0);
    expect(gzipped("dist/assets")).toBeLessThan(gzipped("plain/assets"));
  });

  test("names chunks by their minified text, and minifies only those that changed", () => {
    const page = (name) => `export function greet(visitor) { return "${name}" + visitor; }`;
    const main = (...names) => names.map((name) => `import("./${name}.js").then(alert);`).join("");
    const files = { "src/main.js": main("b", "c"), "src/b.js": page("b"), "src/c.js": page("c") };
    const project = createViteProject(
      files,
      "",
      '{ cacheDir: "cache", effort: process.env.EFFORT }',
    );
    const build = (changes, env) => {
      runNode(project.write(changes), VITE, { env });
      const values = readdirSync(project.path("cache/results-1/values"));
      const times = values.map((name) => statSync(project.path(`cache/results-1/values/${name}`)));
      return {
        chunks: readAll(project, "dist/assets"),
        times: times.map(({ mtimeMs }) => mtimeMs),
      };
    };
    const writtenSince = (before, after) =>
      after.times.filter((time) => !before.times.includes(time)).length;
    const newNames = (before, after) =>
      Object.keys(after.chunks)
        .filter((name) => !(name in before.chunks))
        .map((name) => name.split("-")[0]);

    const first = build({});
    const commented = build({ "src/b.js": page("b").replaceAll("visitor", "guest") });
    expect(commented.chunks).toEqual(first.chunks);
    expect(writtenSince(first, commented)).toBe(1);

    const changed = build({ "src/b.js": page("changed") });
    expect(newNames(first, changed)).toEqual(["b", "index"]);
    expect(writtenSince(commented, changed)).toBe(1);

    expect(writtenSince(changed, build({}, { EFFORT: "max" }))).toBeGreaterThan(0);
  });

  test("minifies web workers, and leaves a server's code readable", () => {
    const body = "addEventListener('message', function (longName) { postMessage(longName.data) });";
    const project = createViteProject({
      "src/main.js": 'new Worker(new URL("./work.js", import.meta.url));',
      "src/work.js": body,
    });
    runNode(project, VITE);
    expect(Object.values(readAll(project, "dist/assets", /^work/))).toEqual([
      expect.stringMatching(/function\(\w\)\{postMessage\(\w\.data\)\}/),
    ]);
    const server = (...flags) => {
      runNode(project, [...VITE, "--ssr", "src/work.js", ...flags]);
      return Object.values(readAll(project, "dist")).join();
    };
    expect(server()).toContain("longName");
    expect(server("--minify")).toMatch(/postMessage\(\w\.data\)/);
  });

  test("keeps a library's annotations for the next bundler", () => {
    const files = { "src/main.js": "export const made = /*#__PURE__*/ window.make();" };
    const settings = 'build: { lib: { entry: "src/main.js", formats: ["es"], fileName: "a" } }';
    const project = createViteProject(files, settings);
    runNode(project, VITE);
    expect(project.read("dist/a.mjs")).toMatch(/^var \w=\/\*#__PURE__\*\/window\.make\(\);export/);
  });
});

describe("Rollup", () => {
  const config = (options, output) => `import { jscheckMinify } from "jscheck/rollup";
    export default { input: "main.js", plugins: [jscheckMinify(${options})], output: ${output} };`;
  const ROLLUP = ["node_modules/rollup/dist/bin/rollup", "--config", "--silent"];
  const main = `const privateList = [1, 2];
export function total() {
  if (DEBUG) console.log("debugging");
  return privateList.pop().missing.property;
}
`;

  test("minifies each format as what it is, with our options and a map", () => {
    const output = `["es", "cjs", "iife"].map((format) => ({
      format, name: "shop", sourcemap: true, file: "dist/" + format + (format === "es" ? ".mjs" : ".cjs") }))`;
    const project = createProject(["rollup"], {
      "main.js": main,
      "rollup.config.mjs": config("{ define: { DEBUG: false } }", output),
    });
    runNode(project, ROLLUP);
    const chunks = readAll(project, "dist");
    expect(Object.keys(chunks)).toEqual(["cjs.cjs", "es.mjs", "iife.cjs"]);
    for (const code of Object.values(chunks)) expect(code).not.toMatch(/privateList|debugging/);
    expect(chunks["iife.cjs"]).toMatch(/^var shop=/);
    for (const file of ["es.mjs", "cjs.cjs"]) {
      const script = `import { total } from "./dist/${file}"; total();`;
      const flags = ["--enable-source-maps", "--input-type=module", "--eval", script];
      expect(project.exec(process.execPath, flags).stderr).toMatch(/at .*main\.js:4:36/);
    }
  });

  test("gives the same chunks on several threads, and with a function among the options", () => {
    // Long enough to be given a worker, and quick to minify.
    const rest = `export default (first) => first + "${"long ".repeat(30_000)}";`;
    const names = ["a", "b", "c"];
    const project = createProject(["rollup"], {
      ...Object.fromEntries(names.map((name) => [`${name}.js`, `${name}();${rest}`])),
      "main.js": names.map((name) => `import("./${name}.js").then(use);`).join(""),
    });
    const build = (options) => {
      runNode(project.write({ "rollup.config.mjs": config(options, '{ dir: "dist" }') }), ROLLUP);
      return readAll(project, "dist");
    };
    const chunks = build("{ jobs: 2, cache: false }");
    expect(Object.keys(chunks)).toHaveLength(4);
    expect(Object.values(chunks).join()).not.toContain("first");
    expect(build("{ comments: () => false }")).toEqual(chunks);
  });

  test("refuses to mangle properties in chunks that would then disagree", () => {
    const project = createProject(["rollup"], {
      "main.js": 'import("./other.js").then(({ a }) => log(a._b));',
      "other.js": "export const a = { _b: 1 };",
      "rollup.config.mjs": config("{ mangleProperties: true }", '{ dir: "dist" }'),
    });
    const { status, stderr } = project.exec(process.execPath, ROLLUP);
    expect([status, stderr]).toEqual([1, expect.stringContaining("needs a build of one chunk")]);
  });
});

test.each([
  [{ compres: false }, /"compres".*compress/],
  [{ compress: { passes: "two" } }, /compress\.passes must be/],
  [{ sourceMap: true }, /does not take sourceMap: the bundler's own option/],
  [{ jobs: 0 }, /jobs must be/],
])("%j is refused before the build starts", (options, message) => {
  expect(() => jscheckMinify(options)).toThrow(message);
});
