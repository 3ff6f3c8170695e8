import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  EDIT,
  expectClean,
  GAP,
  MESSY,
  OLD,
  stage,
  statusOf,
  TIDY,
} from "../support/hook.js";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

const CRLF_CHECKOUTS = {
  autocrlf: (project) => project.git("config", "core.autocrlf", "true"),
  "eol=crlf": (project) => project.write({ ".gitattributes": "*.js eol=crlf\n" }).commitAll(),
};

describe.each(Object.entries(CRLF_CHECKOUTS))("under %s", (_, convert) => {
  function createCheckout(files = {}) {
    const project = createHooked({ "a.js": OLD + GAP, ...files });
    convert(project);
    rmSync(project.path("a.js"));
    project.git("checkout", "a.js");
    expect(project.read("a.js")).toBe(crlf(OLD + GAP));
    return project;
  }

  test("a CRLF file is clean in every mode", () => {
    const project = createCheckout().write({ "a.js": crlf(TIDY), "new.js": crlf(TIDY) });
    for (const args of [[], ["--all"], ["a.js"], ["--since", "HEAD"]]) {
      expect(project.report(args)).toMatchObject({ exitCode: 0, files: [] });
    }
    commit(project, ["-a"]);
    expect(project.read("a.js")).toBe(crlf(TIDY));
  });

  test("a fix keeps the file's endings, be they CRLF or LF, and the blob has LF", () => {
    const project = stage(createCheckout(), { "a.js": crlf(MESSY + GAP), "lf.js": MESSY });
    commit(project);
    expect([committed(project), project.read("a.js")]).toEqual([TIDY + GAP, crlf(TIDY + GAP)]);
    expect(project.read("lf.js")).toBe(TIDY);
    expectClean(project);

    project.write({ "a.js": crlf(MESSY) }).jscheck(["--write"]);
    expect(project.read("a.js")).toBe(crlf(TIDY));
  });

  test("a partly staged file takes the fix in its own endings", () => {
    const project = stage(createCheckout(), { "a.js": crlf(MESSY + GAP) });
    commit(project.write({ "a.js": crlf(MESSY + GAP + EDIT) }));
    expect(committed(project)).toBe(TIDY + GAP);
    expect(project.read("a.js")).toBe(crlf(TIDY + GAP + EDIT));
  });

  test('endOfLine "crlf" puts no CRLF into the blob', () => {
    const project = createCheckout({ ".prettierrc": { endOfLine: "crlf" } });
    commit(stage(project, { "a.js": crlf(MESSY) }));
    expect([committed(project), project.read("a.js")]).toEqual([TIDY, crlf(TIDY)]);
    expectClean(project);
    expect(project.report(["a.js"]).files).toEqual([]);
  });
});

test("without conversion, CRLF is a finding even when the same text in LF is cached as clean", () => {
  const project = createHooked({ "a.js": TIDY });
  expect(project.report(["--all"]).exitCode).toBe(0);
  expect(project.write({ "a.js": crlf(TIDY) }).report(["--all"]).exitCode).toBe(1);
});

test("a blob committed with CRLF keeps it under autocrlf, and is judged and fixed as such", () => {
  const project = createHooked({ "a.js": crlf(OLD) });
  project.git("config", "core.autocrlf", "true");
  expect(project.write({ "a.js": crlf(TIDY) }).report().exitCode).toBe(1);
  commit(project, ["-a"]);
  expect([committed(project), project.read("a.js")]).toEqual([TIDY, TIDY]);
  expectClean(project);
});

describe("under working-tree-encoding", () => {
  const createEncoded = () =>
    createHooked({ ".gitattributes": "*.js working-tree-encoding=UTF-16LE-BOM eol=crlf\n" });

  test("the blob is fixed in UTF-8 and the file in its encoding", () => {
    const project = stage(createEncoded(), { "a.js": utf16(crlf(MESSY)) });
    commit(project);
    expect(committed(project)).toBe(TIDY);
    expect(project.readBytes("a.js")).toEqual(utf16(crlf(TIDY)));
    expectClean(project);
  });

  test("a file with unstaged edits is left alone", () => {
    const project = stage(createEncoded(), { "a.js": utf16(MESSY + GAP) });
    commit(project.write({ "a.js": utf16(MESSY + GAP + EDIT) }));
    expect(committed(project)).toBe(TIDY + GAP);
    expect(project.readBytes("a.js")).toEqual(utf16(MESSY + GAP + EDIT));
  });

  test("a work-tree run judges and fixes it too", () => {
    const project = createEncoded().write({
      "a.js": utf16(crlf(MESSY)),
      "b.js": utf16(crlf(TIDY)),
    });
    expect(project.report(["--write"]).files.map(({ path }) => path)).toEqual(["a.js"]);
    expect(project.readBytes("a.js")).toEqual(utf16(crlf(TIDY)));
  });
});

test("under ident, the file gets the id of the fixed blob", () => {
  const project = createHooked({ ".gitattributes": "*.js ident\n" });
  commit(stage(project, { "a.js": `// $Id: 1234 $\n${MESSY}` }));
  expect(committed(project)).toBe(`// $Id$\n${TIDY}`);
  expect(project.read("a.js")).toBe(
    `// $Id: ${project.git("rev-parse", "HEAD:a.js").trim()} $\n${TIDY}`,
  );
  expectClean(project);
});

describe("a file that git stores through a filter is skipped with a notice", () => {
  const RULE = { ".gitattributes": "a.js filter=upper\n" };

  function createFiltered() {
    const project = createHooked({ "b.js": OLD });
    project.git("config", "filter.upper.clean", "tr a-z A-Z");
    return project;
  }

  test("when the rule is only on disk", () => {
    const project = stage(createFiltered().write(RULE), { "a.js": MESSY, "b.js": MESSY });
    expect(commit(project)).toContain("upper");
    expect([committed(project), project.read("a.js")]).toEqual([MESSY.toUpperCase(), MESSY]);
    expect(committed(project, "b.js")).toBe(TIDY);
  });

  test("when the rule is only in the index", () => {
    const project = stage(createFiltered(), { ...RULE, "a.js": MESSY });
    expect(commit(project.write({ ".gitattributes": "" }))).toContain("upper");
    expect(committed(project)).toBe(MESSY.toUpperCase());
    expect(statusOf(project)).toContain(" M .gitattributes");
  });
});
