import { rmSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { run } from "../../dist/index.js";
import { createFolder, createRepository } from "../support/project.js";

const A = "console.log(1);\n";
const B = "console.log(2);\n";
const BUNDLE = { input: ["src/b.js", "src/a.js"], output: "public/app.js" };

const filesWith = (...minify) => ({ ".jscheckrc.json": { minify }, "src/a.js": A, "src/b.js": B });

function check({ root, env }, options) {
  return run({ cwd: root, env, only: ["minify"], ...options });
}

/** A repository whose outputs are committed and up to date. */
async function createBuilt(files) {
  const project = createRepository().write(files);
  expect((await check(project, { all: true, write: true })).exitCode).toBe(0);
  return project.commitAll();
}

const statusesOf = ({ outputs }) =>
  Object.fromEntries(outputs.map(({ path, status }) => [path, status]));
const findingsOf = ({ files }) =>
  files.flatMap(({ path, findings }) =>
    findings.map(({ rule, message }) => `${path} ${rule}: ${message}`),
  );
const printedBy = (project, path) => project.exec(process.execPath, [path]).stdout;

describe("a configured output", () => {
  it("goes from missing to rebuilt to fresh to stale", async () => {
    const project = createRepository(filesWith(BUNDLE));
    const missing = await check(project, { all: true });
    expect(missing).toMatchObject({ exitCode: 1, fixCommand: expect.stringContaining("--write") });
    expect(findingsOf(missing)).toEqual([
      "public/app.js stale-output: The minified output of src/b.js and 1 more is missing.",
    ]);
    expect(project.exists("public")).toBe(false);

    const written = await check(project, { all: true, write: true });
    const bytes = project.readBytes("public/app.js");
    const sizes = {
      raw: bytes.length,
      gzip: gzipSync(bytes, { level: 9 }).length,
      brotli: brotliCompressSync(bytes).length,
    };
    expect(written.outputs).toEqual([
      { path: "public/app.js", inputs: BUNDLE.input, status: "rebuilt", sizes },
    ]);
    expect(printedBy(project, "public/app.js")).toBe("2\n1\n");
    expect(statusesOf(await check(project))).toEqual({ "public/app.js": "fresh" });

    project.commitAll().write({ "src/a.js": "console.log(3);\n" });
    expect(await check(project)).toMatchObject({ exitCode: 1, outputs: [{ status: "stale" }] });
  });

  it("is looked at when the selection has an input, the output or the config", async () => {
    const project = await createBuilt({
      ...filesWith(BUNDLE, { input: "c.js" }),
      "c.js": A,
      "d.js": A,
    });
    const due = async (path) => Object.keys(statusesOf(await check(project, { paths: [path] })));
    expect(await due("d.js")).toEqual([]);
    expect(await due("src/a.js")).toEqual(["public/app.js"]);
    expect(await due("c.min.js")).toEqual(["c.min.js"]);
    expect(await due(".jscheckrc.json")).toEqual(["c.min.js", "public/app.js"]);
  });

  it("notices a deleted input, output or map, in a config below the top too", async () => {
    const entry = { input: "src/*.js", output: "app.js", sourceMap: true };
    const project = await createBuilt({
      "web/.jscheckrc": { minify: [entry] },
      "web/src/a.js": A,
      "web/src/b.js": B,
    });
    const without = async (path) => {
      project.git("rm", "--quiet", path);
      const reports = [await check(project), await check(project, { staged: true })];
      project.git("reset", "--quiet", "--hard");
      expect(findingsOf(reports[0])).toEqual(findingsOf(reports[1]));
      return findingsOf(reports[0]).join();
    };
    expect(await without("web/src/b.js")).toMatch(/^web\/app.js .* out of date/);
    expect(await without("web/app.js")).toMatch(/^web\/app.js .* missing/);
    expect(await without("web/app.js.map")).toMatch(/^web\/app.js.map .* source map .* missing/);
  });

  it("is left alone by the other steps, unlike its neighbours", async () => {
    const files = filesWith({ input: "src/*.js", output: "public/{name}.js", sourceMap: true });
    const project = await createBuilt({ ...files, "public/own.js": "debugger;\n" });
    const report = await check(project, { all: true, only: ["lint", "format"] });
    expect(
      report.files.map(({ path }) => path).filter((path) => path.startsWith("public")),
    ).toEqual(["public/own.js"]);
    expect(project.jscheck(["explain", "public/a.js"]).stdout).toContain(
      "written by minify in .jscheckrc.json",
    );
    expect(project.jscheck(["explain", "src/a.js"]).stdout).toContain("to public/a.js");
  });

  it("is not made from outputs, packages or ignored files that a glob matches", async () => {
    const project = createFolder({
      ...filesWith({ input: ["**/*.js", "!src/b.js"], output: "out/{dir}/{name}.js" }),
      ".prettierignore": "vendor\n",
      "vendor/c.js": A,
      "d.min.js": A,
      "node_modules/e/index.js": A,
    });
    await check(project, { write: true });
    expect(statusesOf(await check(project))).toEqual({ "out/src/a.js": "fresh" });
  });

  it("takes define and the printer's options from its entry, whatever the cache holds", async () => {
    const entry = { input: "a.js", define: { MODE: "é" } };
    const project = await createBuilt({
      ".jscheckrc": { minify: [entry] },
      "a.js": "console.log(MODE);\n",
    });
    expect(project.read("a.min.js")).toBe('console.log("é");\n');
    project.write({ ".jscheckrc": { minify: [{ ...entry, print: { asciiOnly: true } }] } });
    await check(project, { write: true });
    expect(project.read("a.min.js")).toBe('console.log("\\xe9");\n');
  });

  it("has the same bytes whatever the folder, line endings and encoding", async () => {
    const code = "/*! one\n two */\nconsole.log(`é\nb`);\n";
    const config = { minify: [{ input: "**/*.js", output: "out/a.js", sourceMap: true }] };
    const windows = Buffer.from(`\ufeff${code.replaceAll("\n", "\r\n")}`, "utf16le");
    const [first, second] = [code, windows].map((text) =>
      createFolder({ ".jscheckrc": config, "src/a.js": text }),
    );
    await check(first, { write: true });
    await check(second.at("src"), { write: true });
    for (const path of ["out/a.js", "out/a.js.map"])
      expect(second.read(path)).toBe(first.read(path));
    expect(JSON.parse(first.read("out/a.js.map"))).toMatchObject({
      file: "a.js",
      sources: ["../src/a.js"],
    });

    first.write({ "out/a.js": first.read("out/a.js").replaceAll("\n", "\r\n") });
    expect(statusesOf(await check(first))).toEqual({ "out/a.js": "fresh" });
  });

  it("comes from the cache without reading an input, and reports the base's sizes", async () => {
    const project = await createBuilt(filesWith(BUNDLE));
    const raw = project.readBytes("public/app.js").length;
    const warm = await check(project, { all: true, stats: true });
    expect(warm.stats).toMatchObject({ cached: 1, read: 0, processed: 0 });
    project.write({ "src/a.js": "console.log(12345);\n" });
    const { outputs } = await check(project, { since: "HEAD" });
    expect(outputs).toMatchObject([{ sizes: { raw: raw + 4 }, baseSizes: { raw } }]);
  });

  it("fails over its budget, says by how much, and is still written", async () => {
    const project = createFolder(
      filesWith({ input: "src/a.js", budget: { raw: "10 B", gzip: "1.5 KiB" } }),
    );
    const report = await check(project, { write: true });
    expect(report).toMatchObject({
      exitCode: 1,
      outputs: [{ status: "rebuilt", budget: { raw: 10, gzip: 1536 } }],
    });
    expect(findingsOf(report)).toEqual([
      "src/a.min.js budget: The output has 16 B, 6 B over its raw budget of 10 B.",
    ]);
  });

  it("stays as it is when an input is broken or gone, and the others are built", async () => {
    const project = await createBuilt(filesWith(BUNDLE, { input: "src/a.js" }));
    const before = project.read("public/app.js");
    project.write({ "src/a.js": B, "src/b.js": "\nlet = = 1;\n" });
    const broken = await check(project, { write: true, only: ["lint", "minify"] });
    expect(statusesOf(broken)).toEqual({ "public/app.js": "failed", "src/a.min.js": "rebuilt" });
    expect(broken.files.find(({ path }) => path === "src/b.js").findings).toMatchObject([
      { rule: "syntax", line: 2 },
    ]);

    rmSync(project.path("src/b.js"));
    expect(findingsOf(await check(project, { write: true }))).toEqual([
      "public/app.js missing-input: The output cannot be built: there is no src/b.js.",
    ]);
    expect(project.read("public/app.js")).toBe(before);
  });

  it("warns when joining changes a file's strict mode", async () => {
    const project = createFolder({ ...filesWith(BUNDLE), "src/a.js": `"use strict";\n${A}` });
    const report = await check(project, { write: true });
    expect(report.summary).toMatchObject({ errors: 0, warnings: 1 });
    expect(findingsOf(report)[0]).toMatch(/^src\/a.js minify: This file loses its "use strict"/);
  });

  it.each([
    [{ input: "src/*.js", output: "{dir}/{name}.js" }, "would overwrite its inputs"],
    [{ input: "src/*.js", output: "src/{name}.js" }, "src/a.js is both an input and an output"],
    [{ input: ["src/a.js", "src/b.js"], output: "src/b.js" }, "src/b.js is both"],
    [{ input: ["src/a.js", "a.js"], output: "out/{name}.js" }, "would both become out/a.js"],
    [{ input: "a.js", output: "../a.js" }, "outside the work tree"],
    [{ input: "a.js", output: ".git/hooks/pre-commit" }, "outside the work tree"],
    [{ input: "a.js", output: "{nmae}.js" }, "has {nmae} in its output"],
    [{ input: "a.js", budget: { gzip: "12" } }, 'a size such as "12 kB"'],
    [{ input: "a.js", sourcemap: true }, "Did you mean minify[0].sourceMap?"],
    [{ input: "a.js", whitespaceOnly: true, toplevel: true }, "does not go with whitespaceOnly"],
  ])("is refused as %j", async (entry, reason) => {
    const project = createRepository().write({ ...filesWith(entry), "a.js": A });
    const report = await check(project, { all: true, write: true });
    expect(report).toMatchObject({
      exitCode: 2,
      failures: [{ message: expect.stringContaining(reason) }],
    });
    expect([project.read("src/a.js"), project.read("src/b.js")]).toEqual([A, B]);
  });
});

describe("under --staged", () => {
  it("a hook commits an output that is built from the staged inputs, and undo takes it back", async () => {
    const project = (await createBuilt(filesWith(BUNDLE))).installHook(
      "jscheck --write --only minify",
    );
    const before = project.read("public/app.js");
    project.write({ "src/a.js": "console.log(3);\n" }).git("add", "src/a.js");
    project.write({ "src/a.js": "console.log(4);\n", "src/b.js": "console.log(5);\n" });
    await check(project, { staged: true, write: true });
    project.jscheck(["undo"]);
    expect(project.git("show", ":public/app.js")).toBe(before);

    project.git("commit", "--quiet", "--message", "Three");
    expect(printedBy(project, "public/app.js")).toBe("2\n3\n");
    expect(project.git("status", "--porcelain")).toBe(" M src/a.js\n M src/b.js\n");
  });

  it("a map holds the input as this run fixed it", async () => {
    const project = createRepository({
      ".jscheckrc": { minify: [{ input: "*.js", sourceMap: "hidden" }] },
    });
    project.write({ "a.js": "console.log( 1 )" }).git("add", "a.js");
    await check(project, { staged: true, write: true, only: undefined });
    expect(JSON.parse(project.git("show", ":a.min.js.map")).sourcesContent).toEqual([A]);
    expect(project.git("show", ":a.min.js")).toBe(A);
    expect((await check(project, { staged: true })).exitCode).toBe(0);
  });

  it("what git ignores is read from the disk and never staged, and an unstaged input is missing", async () => {
    const entry = { input: ["node_modules/x/x.min.js", "a.js"], output: "dist/app.js" };
    const project = createRepository({
      ".jscheckrc": { minify: [entry, { input: ["a.js", "new.js"], output: "all.js" }] },
      ".gitignore": "dist\nnode_modules\n",
      "node_modules/x/x.min.js": B,
    });
    project.write({ "a.js": A, "new.js": A }).git("add", "a.js");
    const report = await check(project, { staged: true, write: true });
    expect(findingsOf(report)).toEqual([
      "all.js missing-input: The output cannot be built: there is no new.js in the index.",
    ]);
    expect(printedBy(project, "dist/app.js")).toBe("2\n1\n");
    expect(project.git("diff", "--cached", "--name-only")).toBe("a.js\n");
  });
});

describe("--minify", () => {
  it("writes NAME.min.EXT for each JavaScript file, and leaves configured outputs to their entry", async () => {
    const project = createFolder({
      ".jscheckrc": { minify: [{ input: "a.js", print: { preamble: "// a" } }] },
      ...{
        "a.js": A,
        "b.mjs": "export {};\n",
        "c.test.cjs": "return;\n",
        "d.ts": A,
        "e.js": "<a />;\n",
      },
    });
    const report = await check(project, { minify: true, write: true });
    expect(statusesOf(report)).toEqual({
      "a.min.js": "rebuilt",
      "b.min.mjs": "rebuilt",
      "c.test.min.cjs": "rebuilt",
      "e.min.js": "failed",
    });
    expect(project.read("a.min.js")).toBe(`// a\n${A}`);
    expect(findingsOf(report)).toEqual([
      expect.stringMatching(/^e.js syntax: This is JSX.* Compile it/),
    ]);
  });

  it("puts each output in one shard", async () => {
    const project = createFolder(
      Object.fromEntries([..."abcdef"].map((name) => [`${name}.js`, A])),
    );
    const reports = [
      await check(project, { minify: true, shard: "1/2" }),
      await check(project, { minify: true, shard: "2/2" }),
    ];
    const paths = reports.map((report) => Object.keys(statusesOf(report)));
    expect(paths.flat().sort()).toEqual([..."abcdef"].map((name) => `${name}.min.js`));
    expect(paths.every((list) => list.length > 0)).toBe(true);
  });
});

describe("precompressed copies", () => {
  const PACKED = { ...BUNDLE, precompress: ["gzip", "brotli"], sourceMap: true };
  const unpack = (project) => [
    String(gunzipSync(project.readBytes("public/app.js.gz"))),
    String(brotliDecompressSync(project.readBytes("public/app.js.br"))),
  ];

  it("hold the output, in the same bytes on every run", async () => {
    const [first, second] = await Promise.all([1, 2].map(() => createBuilt(filesWith(PACKED))));
    expect(unpack(first)).toEqual(Array(2).fill(first.read("public/app.js")));
    for (const path of ["public/app.js.gz", "public/app.js.br"]) {
      expect(first.readBytes(path)).toEqual(second.readBytes(path));
    }
    // Neither a time nor a system is in the header.
    expect([...first.readBytes("public/app.js.gz").subarray(4, 10)]).toEqual([0, 0, 0, 0, 2, 255]);
  });

  it.each([
    ["gz", "gzip", "is missing", () => undefined],
    ["gz", "gzip", "is out of date", () => gzipSync(A)],
    ["gz", "gzip", "is out of date", (bytes) => Buffer.concat([bytes, Buffer.from([0, 1])])],
    ["br", "brotli", "is out of date", (bytes) => bytes.subarray(0, -2)],
    ["br", "brotli", "is out of date", (bytes) => Buffer.concat([bytes, bytes])],
  ])("a .%s file (%s) that %s is found and mended", async (suffix, name, state, spoil) => {
    const project = await createBuilt(filesWith(PACKED));
    const path = `public/app.js.${suffix}`;
    const spoiled = spoil(project.readBytes(path));
    if (spoiled) project.write({ [path]: spoiled });
    else rmSync(project.path(path));
    expect(findingsOf(await check(project))).toEqual([
      `${path} stale-output: The ${name} copy of the output of src/b.js and 1 more ${state}.`,
    ]);
    expect((await check(project, { write: true })).exitCode).toBe(0);
    expect(project.git("status", "--porcelain")).toBe("");
  });

  it("are fresh in other bytes for the same text, as another Node may write", async () => {
    const project = await createBuilt(filesWith(PACKED));
    const packed = gzipSync(project.readBytes("public/app.js"), { level: 1 });
    project.write({ "public/app.js.gz": packed });
    expect(statusesOf(await check(project))).toEqual({ "public/app.js": "fresh" });
  });

  it("are committed with their output by the hook, and never taken for inputs", async () => {
    const entry = { input: "src/*", output: "src/{name}.out.js", precompress: ["brotli"] };
    const project = (await createBuilt(filesWith(PACKED, entry))).installHook();
    project.write({ "src/a.js": "console.log(3);\n" }).git("commit", "--all", "--message", "Three");
    expect(unpack(project)).toEqual(Array(2).fill(expect.stringContaining("log(3)")));
    expect(project.git("status", "--porcelain")).toBe("");
    expect(project.git("ls-files", "src/a*")).toBe("src/a.js\nsrc/a.out.js\nsrc/a.out.js.br\n");
  });

  it("take only the two names", async () => {
    const project = createRepository(filesWith({ ...BUNDLE, precompress: ["zstd"] }));
    const { status, output } = project.jscheck(["--all"]);
    expect([status, output]).toEqual([2, expect.stringContaining('list of "gzip" and "brotli"')]);
  });
});
