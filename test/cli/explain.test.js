import { expect, test } from "vitest";
import { createRepository } from "../support/project.js";

test("names where each setting comes from", () => {
  const project = createRepository({
    ".editorconfig": "[*.ts]\nindent_size = 4\nmax_line_length = 90",
    ".prettierrc": { printWidth: 100, overrides: [{ files: "*.ts", options: { semi: false } }] },
    ".jscheckrc": { lint: { rules: { "no-debugger": "warn" } }, commands: { "*.ts": "tsc" } },
  });
  const { stdout } = project.jscheck(["explain", "src/a.ts", "--use-tabs"], {
    env: { JSCHECK_SINGLE_QUOTE: "1" },
  });
  expect(stdout.split("\n").map((line) => line.trim().replace(/ +/g, " "))).toEqual(
    expect.arrayContaining([
      "src/a.ts (which does not exist) is read as TypeScript.",
      "tabWidth 4 .editorconfig [*.ts]",
      "printWidth 100 .prettierrc",
      "semi false .prettierrc overrides[0]",
      "useTabs true --use-tabs",
      "singleQuote true JSCHECK_SINGLE_QUOTE",
      "trailingComma all default",
      "no-debugger warn .jscheckrc",
      "*.ts tsc .jscheckrc",
    ]),
  );
});

test("says why a file is skipped", () => {
  const project = createRepository({ ".gitignore": "dist/", "dist/a.js": "", "a.md": "" });
  const explain = (file, cwd) => project.jscheck(["explain", file], { cwd }).stdout;
  expect(explain("a.js", "dist")).toBe(
    'a.js is skipped: it is ignored by "dist/" in ../.gitignore.\n',
  );
  expect(explain("a.min.js")).toContain("*.min.js is always ignored");
  expect(explain("a.txt")).toContain("it is in no language that jscheck formats");
});
