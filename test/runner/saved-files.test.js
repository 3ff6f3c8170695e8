import { chmodSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BIN, createFolder, createRepository } from "../support/project.js";
import { CLEAN, findingsOf, UGLY } from "../support/samples.js";

const ENCODINGS = {
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  utf16le: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

const ENDINGS = {
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  mixed: (text) => text.replace("\n", "\r\n").replace(/\n$/, "\r"),
  open: (text) => text.trimEnd(),
};

const BEFORE = "// café 😀\nexport const 名=`a\nb`\n";
const AFTER = "// café 😀\nexport const 名 = `a\nb`;\n";

function eachOf(forms, pathOf, text) {
  return Object.fromEntries(Object.keys(forms).map((name) => [pathOf(name), forms[name](text)]));
}

describe("a source", () => {
  test.each([["--all"], ["--staged"]])("keeps its encoding, under %s", (flag) => {
    const pathOf = (name) => `${name}-é.JS`;
    const project = createRepository().write(eachOf({ ...ENCODINGS, ...ENDINGS }, pathOf, BEFORE));
    project.git("add", ".");
    expect(project.report([flag, "--write"])).toMatchObject({ exitCode: 0, summary: { fixed: 7 } });
    for (const [name, encode] of Object.entries(ENCODINGS)) {
      expect(project.readBytes(pathOf(name))).toEqual(encode(AFTER));
    }
    for (const name of Object.keys(ENDINGS)) expect(project.read(pathOf(name))).toBe(AFTER);
    expect(project.jscheck([flag, "--no-cache"]).status).toBe(0);
  });

  test("has its findings at the same place, however it is saved", () => {
    const forms = { ...ENCODINGS, ...ENDINGS };
    const project = createFolder(
      eachOf(forms, (name) => `${name}.js`, "debugger;\n\n debugger;\n"),
    );
    const places = project
      .report(["--only", "lint"])
      .files.map(({ findings }) => findings.map(({ line, column }) => `${line}:${column}`).join());
    expect(places).toEqual(Object.keys(forms).map(() => "1:1,3:2"));
  });

  test("on standard input keeps its encoding", () => {
    const project = createFolder();
    for (const encode of Object.values(ENCODINGS)) {
      const { stdout } = project.jscheck(["format"], { input: encode(BEFORE), encoding: "buffer" });
      expect(stdout).toEqual(encode(AFTER));
    }
  });

  test.runIf(process.platform === "linux")("may have a name that is not UTF-8", () => {
    const project = createRepository();
    const path = Buffer.concat([
      Buffer.from(project.path("caf")),
      Buffer.from("\xe9.js", "latin1"),
    ]);
    writeFileSync(path, UGLY);
    expect(project.report(["--write"]).summary.fixed).toBe(1);
    expect(project.report(["--no-cache"]).summary).toMatchObject({ checked: 1, errors: 0 });
  });
});

test("configs and ignore files may be saved in any of those ways", () => {
  const configs = {
    ".prettierrc": "# style\nsemi: false\n",
    ".editorconfig": "[*]\nindent_size = 3\n",
    ".jscheckrc.json": '{\n  // ours\n  "format": { "singleQuote": true, },\n}\n',
    ".prettierignore": "é.js\nb.js\n",
    ".gitignore": "c.js\n",
    "module/.prettierrc.cjs": "// style\nmodule.exports = { semi: false };\n",
    "manifest/package.json": '{\n  "prettier": { "semi": false }\n}\n',
  };
  const styled = "export function f() {\n   return 'a'\n}\n";
  const project = createFolder({ ".prettierignore": "*.json\n.*\n" });
  const forms = Object.entries({ ...ENCODINGS, ...ENDINGS });
  for (const [name, save] of forms) {
    const saved = Object.entries(configs).map(([path, text]) => [path, save(text)]);
    const folder = project.at(name).write(Object.fromEntries(saved));
    folder.write({ "a.js": styled, "module/a.js": styled, "manifest/a.js": styled });
    folder.write({ "é.js": UGLY, "b.js": UGLY, "c.js": UGLY });
  }
  const summary = { checked: forms.length * 3 };
  expect(project.report()).toMatchObject({ failures: [], files: [], summary });
});

describe("a file that cannot be read as code", () => {
  const video = Buffer.concat(Array(9).fill(Buffer.from("474000100000b00d0001c1ffffff", "hex")));
  const BAD = {
    "latin.js": [Buffer.from("a;\n// caf\xe9\n", "latin1"), /line 2 .* legacy code page/],
    "video.ts": [video, /binary/],
    "no-mark.js": [Buffer.from(UGLY, "utf16le"), /UTF-16 without a byte-order mark/],
    "cut.js": [ENCODINGS.utf16le(UGLY).subarray(0, -1), /odd number of bytes/],
    "utf32.js": [Buffer.from("fffe000061000000", "hex"), /UTF-32/],
    "flow.js": [Buffer.from("// @flow\nlet a: ?string\n"), /marked as Flow/],
    "typed.js": [Buffer.from("function f(a: number) {}\n"), /Flow is not supported/],
  };

  test("has its cause named, stays as it is, and stops no other", () => {
    const contents = Object.entries(BAD).map(([path, [content]]) => [path, content]);
    const project = createRepository({ ...Object.fromEntries(contents), "good.js": UGLY });
    const { exitCode, files } = project.report(["--all", "--write"]);
    for (const [path, [content, cause]] of Object.entries(BAD)) {
      const { findings } = files.find((file) => file.path === path);
      expect(findings.map(({ message }) => message)).toEqual([expect.stringMatching(cause)]);
      expect(project.readBytes(path)).toEqual(content);
    }
    expect([exitCode, project.read("good.js")]).toEqual([1, CLEAN]);

    const piped = project.jscheck(["format"], { input: BAD["latin.js"][0] });
    expect(piped).toMatchObject({ status: 1, stdout: "" });
    expect(piped.stderr).toContain("legacy code page");
  });

  test.runIf(process.platform === "linux")("for want of permission", () => {
    const project = createFolder({ "locked.js": UGLY, "open.js": UGLY });
    chmodSync(project.path("locked.js"), 0);
    // Root reads everything, until it gives up the capabilities for that.
    const asUser = process.getuid() === 0 ? ["setpriv", "--bounding-set=-all"] : ["env"];
    const args = [...asUser.slice(1), process.execPath, BIN, "--reporter", "json"];
    const report = JSON.parse(project.exec(asUser[0], args).stdout);
    expect(findingsOf(report)).toEqual(["locked.js:1 unreadable", "open.js:1 format"]);
    expect(report.files[0].findings[0].message).toContain("permission denied");
  });
});

test.skipIf(process.platform === "win32")("control characters cannot drive the terminal", () => {
  const controls = "\x1b]0;title\x07\x9b2J\u202e";
  const project = createRepository().write({
    [`${controls}\n.js`]: `debugger /* ${controls} */\n`,
    "broken.js": `/* ${controls} */ \x1b`,
    [`${controls}/.jscheckrc`]: { [controls]: 1 },
    [`${controls}/a.js`]: CLEAN,
  });
  const calls = [["."], [controls.repeat(2)], [`--${controls}`], ["format", "broken.js"]];
  for (const args of [...calls, ["explain", `${controls}.js`], ["--write"]]) {
    const { output } = project.jscheck(args);
    expect(output).toContain("\\x1b");
    expect(output).not.toMatch(/(?![\n\t])[\p{Cc}\u202e]/u);
  }
});
