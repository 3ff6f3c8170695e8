/** `jscheck uglify` and uglify-js 2.8.29, given the same command lines. */
import { createRequire } from "node:module";
import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { createFolder } from "../support/project.js";
import { execute, PROGRAM, traceWord } from "../uglify/support.js";

const { resolve } = createRequire(import.meta.url);
const REAL = [
  "--no-deprecation",
  `--require=${resolve("../uglify/old-node.cjs")}`,
  resolve("uglify-js/bin/uglifyjs"),
];

const FILES = {
  "cart.js": PROGRAM,
  "src/js/a.js": "var first = 1;",
  "src/js/b.js": "\n  console.log( first );",
  "out/.keep": "",
};

function runOurs(folder, line, input = "") {
  return folder.jscheck(["uglify", ...line.split(" ")], { input });
}

function runReal(folder, line, input = "") {
  return folder.exec(process.execPath, [...REAL, ...line.split(" ")], { input });
}

/** Ours and theirs, each in a folder of its own. Both must succeed. */
function runBoth(line, { input, files } = {}) {
  return [runOurs, runReal].map((run) => {
    const folder = createFolder({ ...FILES, ...files });
    const result = run(folder, line, input);
    expect(result.status, result.stderr).toBe(0);
    return { ...result, folder };
  });
}

test.each([
  ["src/js/a.js - src/js/b.js -e window,1:w,one --preamble //first", "between ( )"],
  ["-q --comments --wrap-iife --screw-ie8 --support-ie8 -- cart.js"],
  ["cart.js -b indent-level=2,quote_keys -b bracketize,width=200 -q 1 --comments /cents/"],
  ["--wrap Shop --export-all --bare-returns --support-ie8", "var a={class:1};return a"],
  ["--expr -b beautify=false,quote-keys,ascii-only", '{ "a": [1.0, "é"] }'],
  ["--spidermonkey", JSON.stringify(parse("var a = b ? 1 : [/c/]", { ecmaVersion: 5 }))],
  [
    "-c -d DEBUG=false,env.NAME='x' --define LOG=say --pure-funcs f g",
    "if(DEBUG)a();f();g();LOG(env.NAME)",
  ],
  ['-c dead-code,drop_console=true,pure_funcs=["f","g.h"]', "console.log(1);f();g.h();i()"],
])("the same text for %s", (line, input) => {
  const [ours, real] = runBoth(line, { input });
  expect(ours.stdout).toBe(real.stdout);
});

describe("the same behaviour and the same names kept", () => {
  const files = { "1.json": { vars: ["prices"] }, "2.json": { props: ["rate"] } };
  const NAMES = /total|prices|index|rate|label|_secret|_\$\w+\$X_|innerHTML|helper/g;
  const input = "(function(){function helper(){}x={innerHTML:helper,y:helper}})()";

  test.each([
    ["cart.js -mc", "_secret label rate total"],
    [
      "cart.js - -m toplevel -r $,prices --keep-fnames",
      "_secret helper innerHTML label prices rate total",
    ],
    ["cart.js - -m --mangle-props=unquoted", "label total"],
    [
      "cart.js - -m --mangle-props --reserve-domprops --reserved-file 1.json 2.json",
      "innerHTML label prices rate total",
    ],
    [
      "cart.js -m --mangle-props 1 --mangle-regex /^_/ --mangle-props-debug=X",
      "_$_secret$X_ label rate total",
    ],
  ])("%s", (line, kept) => {
    for (const { stdout } of runBoth(line, { files, input })) {
      expect(execute(stdout).printed).toBe(execute(PROGRAM).printed);
      expect([...new Set(stdout.match(NAMES))].sort().join(" ")).toBe(kept);
    }
  });
});

test.each([
  ["-p relative --source-map-include-sources", "../src/js/b.js"],
  ["-p 1 --source-map-root /root --source-map-url m.map", "/root/js/b.js"],
])("the same source map for %s", (flags, source) => {
  const line = `src/js/a.js src/js/b.js -o out/x.js --source-map out/x.map ${flags}`;
  const [ours, real] = runBoth(line).map(({ folder, stdout }) => {
    const code = folder.read("out/x.js");
    const map = JSON.parse(folder.read("out/x.map"));
    expect(traceWord(code, map, "console")).toBe(`${source}:2:2`);
    return { ...map, names: undefined, mappings: undefined, code, stdout };
  });
  expect(ours).toEqual(real);
});

test.each(["url='o.js.map',includeSources", "includeSources", "content=inline"])(
  "--source-map %s is refused as UglifyJS 3's syntax",
  (value) => {
    const folder = createFolder();
    const { status, stderr } = runOurs(folder, `-o o.js --source-map ${value}`, "f()");
    expect(stderr).toMatch(/UglifyJS 3's syntax[^]*--source-map-url URL/);
    expect(status).toBe(1);
    expect(folder.exists("o.js") || folder.exists(value)).toBe(false);
  },
);

test("--in-source-map names the input, and --source-map-inline leads past it", () => {
  const map = { version: 3, file: "src/js/a.js", sources: ["a.ts"], names: [], mappings: "AAIE" };
  const line = "--in-source-map a.map --source-map-inline";
  for (const { stdout } of runBoth(line, { files: { "a.map": map } })) {
    expect(traceWord(stdout, atob(stdout.split("base64,")[1]), "var")).toBe("a.ts:5:2");
  }
});

test("--name-cache goes on from the real tool's file, and alone applies only what is in it", () => {
  const folder = createFolder();
  const cache = "-m toplevel --name-cache names.json";
  const parts = [
    runReal(folder, `${cache} --mangle-props`, "var shared={alpha:1}"),
    runOurs(folder, cache, "shared.beta=2;console.log(shared.alpha,shared.beta)"),
  ].map(({ stdout }) => stdout);
  expect(parts.join("").match(/shared|alpha|beta/g)).toEqual(["beta", "beta"]);
  expect(execute(parts.join("")).printed).toBe("1 2");
});

test("--dump-spidermonkey-ast prints the same tree", () => {
  const keys = ["type", "body", "declarations", "kind", "id", "name", "init", "value"];
  const [ours, real] = runBoth("src/js/a.js --dump-spidermonkey-ast");
  expect(JSON.stringify(JSON.parse(ours.stdout), keys)).toBe(
    JSON.stringify(JSON.parse(real.stdout), keys),
  );
});

test("--lint warns of the same places", () => {
  const code =
    "function f(\nspare){\nleak=1;\nif(f){\nfunction g(){}g()}\neval(\narguments)}function h(\nidle){\nout:;\nf=1}";
  const [ours, real] = runBoth("lint.js --lint", { files: { "lint.js": code } }).map(({ stderr }) =>
    stderr.match(/\[lint\.js:\d+/g).sort(),
  );
  expect(ours).toEqual(real);
});

test("--self prints the engine as a browser script", () => {
  const { stdout } = runOurs(createFolder(), "--self");
  const { UglifyJS } = execute(stdout).scope;
  expect(UglifyJS.minify("function f(long) { return long?.a }").code).toMatch(/^function f\(\w\)/);
  expect(UglifyJS.beautify("a=1")).toBe("a = 1\n");
});

test("what is beside the code goes to stderr", () => {
  const line = "-v --stats --acorn --noerr -b nothing --unsafe -r a";
  const { status, stdout, stderr } = runOurs(createFolder(), line, "a ??= 1");
  expect([status, stdout]).toEqual([0, "a ??= 1;\n"]);
  expect(stderr).toContain('WARN: "nothing" is not an output option');
  expect(stderr).toContain('WARN: Skipped: "--unsafe" is not a flag');
  expect(stderr).toContain("WARN: --reserved has no effect without --mangle.");
  expect(stderr).toMatch(/Read stdin: 7 bytes[^]*Timing for 1 file/);
});

test("-V names both versions", () => {
  expect(runOurs(createFolder(), "-V").stdout).toMatch(/^jscheck \d.* uglify-js 2\.8\.29\n$/);
});

test.each([
  ["cart.js broken.js", "broken.js:2:3"],
  ["missing.js", "Cannot read missing.js"],
  ["cart.js -c dead_cod", 'Did you mean "dead_code"?'],
  ["-m cart.js", "put the files before the flags"],
  ["cart.js --name-cache other.json", "other.json is not a name cache"],
])("%s fails and writes nothing", (line, message) => {
  const files = { "broken.js": "a\nb c", "other.json": '{"name":"x"}', "old.js": "old" };
  const folder = createFolder({ ...FILES, ...files });
  const { status, stderr } = runOurs(folder, `${line} -o old.js`);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  for (const [path, content] of Object.entries(files)) expect(folder.read(path)).toBe(content);
});
