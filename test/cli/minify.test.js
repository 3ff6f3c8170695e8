import { symlinkSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { toMapRequest } from "../../src/cli/minify-files.ts";
import { toMinifyOptions } from "../../src/cli/minify-flags.ts";
import { createFolder } from "../support/project.js";

const GREET = 'function greet(person) {\n  // Say it.\n  return "Hello, " + person;\n}\n';
const THROWS = "function fail(reason) {\n  if (reason)\n    throw new Error(reason);\n}\n";

const minify = (project, args, input) =>
  project.jscheck(["minify", ...args.split(" ").filter(Boolean)], { input });
const node = (project, ...args) => project.exec(process.execPath, args);

describe("jscheck minify", () => {
  it("reads stdin, prints the code, and reports the savings on stderr", () => {
    const { status, stdout, stderr } = minify(createFolder(), "", GREET);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^function greet\((\w)\)\{return"Hello, "\+\1\}\n$/);
    const [gzip, brotli] = [
      gzipSync(stdout, { level: 9 }).length,
      brotliCompressSync(stdout).length,
    ];
    expect(stderr).toBe(`69 B -> 37 B (46.4% smaller); gzip ${gzip} B, brotli ${brotli} B\n`);
  });

  it("only strips with --whitespace-only", () => {
    const { stdout, stderr } = minify(createFolder({ "a.js": GREET }), "a.js --whitespace-only -q");
    expect(stdout).toMatch(/^function greet\(person\)\{return"Hello, "\+person;?\}\n$/);
    expect(stderr).toBe("");
  });

  it("joins files, with a map that gives Node the original file, line and column", () => {
    const project = createFolder({
      "src/a.js": THROWS,
      "src/b c.js": "\n\n  [1].map((each) => fail(each));\n",
    });
    project.jscheck(["minify", "src/a.js", "src/b c.js", "-o", "out/all #1.js", "--source-map"]);
    const { stderr } = node(project, "--enable-source-maps", "out/all #1.js");
    expect(stderr).toContain(`${project.path("src/a.js")}:3:11`);
    expect(stderr).toContain(`${project.path("src/b c.js")}:3:21`);
  });

  it.each(["inline", "external"])("leads through an %s map to the TypeScript source", (kind) => {
    const source = `interface Unused {}\n${THROWS.replace("(reason)", "(reason: string)")}fail("x");\n`;
    const { code, map } = transformSync(source, {
      loader: "ts",
      sourcefile: "../../src/a.ts",
      sourcemap: kind,
    });
    const link = kind === "external" ? "//# sourceMappingURL=a.js.map\n" : "";
    const project = createFolder({ "build/js/a.js": code + link, "build/js/a.js.map": map });
    minify(project, "build/js/a.js -o a.js --source-map inline");
    expect(project.exists("a.js.map")).toBe(false);
    expect(node(project, "--enable-source-maps", "a.js").stderr).toContain(
      `${project.path("src/a.ts")}:4:11`,
    );
  });

  it("writes a hidden map without a comment", () => {
    const project = createFolder({ "a.js": GREET });
    minify(project, "a.js -o b.js --source-map hidden --source-map-root /src --no-sources-content");
    expect(project.read("b.js")).not.toContain("sourceMappingURL");
    const map = JSON.parse(project.read("b.js.map"));
    expect(map).toMatchObject({ version: 3, file: "b.js", sourceRoot: "/src", sources: ["a.js"] });
    expect(map).not.toHaveProperty("sourcesContent");
  });

  it("keeps files that are minified apart in step through a name cache", () => {
    const project = createFolder({
      "a.js": "exports.make = () => ({ _width: 1, _height: 2 });",
      "b.js":
        'const box = require("./a.min.js").make(); box._depth = 3; console.log(box._height, box._depth);',
    });
    for (const name of "ab")
      minify(
        project,
        `${name}.js -o ${name}.min.js --mangle-props-regex ^_ --name-cache names.json`,
      );
    expect(project.read("b.min.js")).not.toContain("_height");
    expect(node(project, "b.min.js").stdout).toBe("2 3\n");
    const { version, properties } = JSON.parse(project.read("names.json"));
    expect([version, Object.keys(properties).sort()]).toEqual([1, ["_depth", "_height", "_width"]]);
  });

  it.each([
    ["a.js b.ts", 1, "b.ts:1:1: This is TypeScript, which cannot be minified. Compile it"],
    ["a.js bad.js -o out.js", 1, "bad.js:2:"],
    ["a.js -o link.js", 2, "Writing link.js would overwrite a.js"],
    ["a.js --toplevel --name-cache later.json -o out.js", 2, "written by a later release"],
    ["a.js --name-cache names.json", 2, "nothing to remember"],
  ])("refuses %s, and writes nothing", (args, exitCode, reason) => {
    const project = createFolder({
      "a.js": GREET,
      "b.ts": "",
      "bad.js": "\nlet = = 1",
      "later.json": { version: 2 },
    });
    symlinkSync("a.js", project.path("link.js"));
    expect(minify(project, args)).toMatchObject({
      status: exitCode,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
    expect([project.exists("out.js"), project.read("a.js")]).toEqual([false, GREET]);
  });
});

describe("the flags of jscheck minify", () => {
  it.each([
    [
      { define: ["DEBUG=false", "a.b=x==y", "TEST"] },
      { defineCode: { DEBUG: "false", "a.b": "x==y", TEST: "true" } },
    ],
    [
      { dropConsole: true, set: ["compress.passes=2", "output.quotes=single"] },
      { compress: { dropConsole: true, passes: 2 }, output: { quotes: "single" } },
    ],
    [
      { reserved: ["a,b", "c"], mangleProps: true },
      { mangle: { reserved: ["a", "b", "c"] }, mangleProperties: { reserved: ["a", "b", "c"] } },
    ],
    [
      { compress: false, effort: "max", comments: "/^!/" },
      { compress: false, effort: "max", comments: "/^!/" },
    ],
  ])("turn %j into options", (flags, options) => {
    expect(toMinifyOptions(flags)).toEqual(options);
  });

  it.each([
    [{ set: ["compress.pases=2"] }, "Did you mean compress.passes?"],
    [{ set: ["__proto__.x=1"] }, 'no option "__proto__"'],
    [{ compress: false, dropConsole: true }, "compress is turned off"],
    [{ whitespaceOnly: true, toplevel: true }, "does not go with whitespaceOnly"],
    [{ keepQuoted: true }, "without --mangle-props"],
    [{ sourceMap: "a.js" }, 'not "a.js"'],
    [{ sourceMap: "hidden" }, "needs -o"],
    [{ sourceMapRoot: "/" }, "needs --source-map"],
  ])("refuse %j", (flags, reason) => {
    expect(() => [toMinifyOptions(flags), toMapRequest(flags)]).toThrow(reason);
  });
});
