import { expect, test } from "vitest";
import { createFolder } from "../support/project.js";

test("beautifies a file or stdin to stdout, and leaves the file alone", () => {
  const project = createFolder({ "a.min.js": "if(a){b}//c" });
  expect(project.jscheck(["beautify", "a.min.js"]).stdout).toBe("if (a) {\n  b\n} //c\n");
  expect(project.read("a.min.js")).toBe("if(a){b}//c");

  const flags = ["--indent", "4", "--brace-on-own-line", "--newline-before-line-comment"];
  const { status, stdout } = project.jscheck(["beautify", ...flags], { input: "if(a){b}//c" });
  expect([status, stdout]).toEqual([0, "if (a)\n{\n    b\n}\n//c\n"]);
});

test("keeps the encoding of UTF-16", () => {
  const project = createFolder({ "a.js": Buffer.from("\uFEFFé=1", "utf16le") });
  const { stdout } = project.jscheck(["beautify", "a.js"], { encoding: "utf16le" });
  expect(stdout).toBe("\uFEFFé = 1\n");
});

test("names the cause when it cannot go on", () => {
  const project = createFolder({ "old.js": Buffer.from("a='é'", "latin1") });
  expect(project.jscheck(["beautify", "old.js"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("legacy code page"),
  });
  expect(project.jscheck(["beautify", "--indent", "9", "old.js"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("from 0 to 8"),
  });
});
