import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { COMMANDS } from "../../src/cli/command-list.ts";
import { createFolder, createRepository } from "../support/project.js";
import { CLEAN, UGLY } from "../support/samples.js";

describe("a mistake exits with 2, says what was meant, and changes nothing", () => {
  test.each([
    ["--wirte", "Unknown flag --wirte.\nDid you mean --write?"],
    ["--write --singleQuote", "Did you mean --single-quote?"],
    ["--write --only fromat", "Did you mean format?"],
    ["--write --reporter jsno", "Did you mean json?"],
    ["--write --print-width wide", "--print-width takes a number."],
    ["--write --jobs 0", "jobs must be a whole number from 1 up"],
    ["--write --trailing-comma some", "es5"],
    ["--write --staged --all", "Use either --staged or --all."],
    ["--write --config none.json", "none.json: The file cannot be read"],
    ["--write --since", "since"],
    ["fromat", 'Did you mean "jscheck format"?'],
    ["fix", 'Did you mean "jscheck --write"?'],
    ["explain", "The file is missing."],
  ])("%s", (line, message) => {
    const project = createFolder({ "a.js": UGLY });
    const { status, stdout, stderr } = project.jscheck(line.split(" "));
    expect(stderr).toContain(message);
    expect([status, stdout, project.read("a.js")]).toEqual([2, "", UGLY]);
  });
});

test("the help lists every command, the flags and examples", () => {
  const project = createFolder();
  const { status, stdout } = project.jscheck(["--help"]);
  for (const name of Object.keys(COMMANDS)) expect(stdout).toContain(`jscheck ${name}`);
  expect(stdout).toMatch(/--staged[^]*--print-width[^]*Examples:/);
  expect(status).toBe(0);
  expect(project.jscheck(["format", "-h"]).stdout).toContain("--stdin-filepath");
  expect(project.jscheck(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("the spellings that only yargs reads mean the same", () => {
  const project = createFolder();
  const format = (...args) => project.jscheck(["format", ...args], { input: UGLY }).stdout;
  expect(format("--no-semi", "--single-quote")).toBe("export const a = 'b'\n");
  expect(format("--semi=false", "--single-quote", "true", "-")).toBe("export const a = 'b'\n");
});

test("completion offers commands and flags", () => {
  const project = createFolder();
  const complete = (...words) =>
    project.jscheck(["--get-yargs-completions", "jscheck", ...words]).stdout.split("\n");
  expect(project.jscheck(["completion"]).stdout).toContain("--get-yargs-completions");
  expect(complete("")).toContain("explain");
  expect(complete("format", "--std")).toContain("--stdin-filepath");
});

describe("JSCHECK_* variables", () => {
  test("rank below flags and above configs", () => {
    const project = createFolder({ ".jscheckrc": "format: { tabWidth: 3 }" });
    const env = { JSCHECK_TAB_WIDTH: "5", JSCHECK_SEMI: "0", JSCHECK_USE_TABS: "" };
    const format = (...args) => project.jscheck(["format", ...args], { env, input: "{a}" }).stdout;
    expect(format()).toBe("{\n     a\n}\n");
    expect(format("--tab-width", "1")).toBe("{\n a\n}\n");
  });

  test("select files, unless a flag does", () => {
    const project = createRepository({ "a.js": UGLY });
    const env = { JSCHECK_ALL: "true", JSCHECK_WRITE: "1", JSCHECK_ONLY: "format,lint" };
    expect(project.report(["--staged"], { env }).selection.kind).toBe("staged");
    expect(project.jscheck([], { env }).status).toBe(0);
    expect(project.read("a.js")).toBe(CLEAN);
  });

  test("are checked", () => {
    const { status, stderr } = createFolder().jscheck([], { env: { JSCHECK_WRITE: "maybe" } });
    expect([status, stderr]).toEqual([
      2,
      'error JSCHECK_WRITE must be true or false, not "maybe".\n',
    ]);
  });
});

test("a report can go to a file while people get theirs", () => {
  const project = createFolder({ "a.js": UGLY });
  const { status, stdout } = project.jscheck(["--reporter", "json=out/report.json"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("a.js is not formatted.")]);
  expect(JSON.parse(project.read("out/report.json")).exitCode).toBe(1);
});
