import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { createRepository, PACKAGE_ROOT } from "../../support/project.js";
import { installTools } from "../../support/tools.js";

const CODE = `var a = 1;
let b = ga == 2;
function f(_c) {
  try {
    console.log(b, $, mystery);
  } catch (error) {}
  debugger;
}
`;

/** With ESLint 9 and its plugins, as this repository has them. */
function createWithEslint(files, folder = ".") {
  const project = createRepository({
    ".gitignore": "node_modules\n",
    "package.json": {},
    ...files,
  });
  for (const name of ["eslint", "@eslint/js", "typescript-eslint", "eslint-plugin-react-hooks"]) {
    const link = project.path(join(folder, "node_modules", name));
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(join(PACKAGE_ROOT, "node_modules", name), link);
  }
  return project;
}

function init(project) {
  const { status, output } = project.jscheck(["init"]);
  expect(status, output).toBe(0);
  const config = project.exists(".jscheckrc.json") && JSON.parse(project.read(".jscheckrc.json"));
  return { output, config };
}

/** `later` are files that init has not seen. */
function expectEslintsFindings(project, later, env) {
  project.write(Object.fromEntries(later.map((path) => [path, CODE])));
  const program = project.path("node_modules/eslint/bin/eslint.js");
  const { stdout } = project.exec(process.execPath, [program, ".", "-f", "json"], { env });
  const theirs = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, severity }) =>
        `${relative(project.root, filePath)}:${line} ${ruleId} ${severity}`,
    ),
  );
  const ours = project
    .report(["--all", "--only", "lint"])
    .files.flatMap(({ path, findings }) =>
      findings.map(
        ({ line, rule, severity }) => `${path}:${line} ${rule} ${severity === "error" ? 2 : 1}`,
      ),
    );
  expect(theirs.length).toBeGreaterThan(5);
  expect(ours.sort()).toEqual(theirs.sort());
}

test("a flat config with plugins becomes sets and overrides, and ESLint can go", () => {
  const project = createWithEslint({
    "package.json": {
      scripts: { lint: "eslint ." },
      devDependencies: { eslint: "*", "typescript-eslint": "*", typescript: "*" },
      "lint-staged": { "*.ts": ["npm run lint -- --fix --max-warnings 0", "vitest related"] },
    },
    "eslint.config.mjs": `import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";
export default [
  { ignores: ["vendor/*", "!vendor/ours.js", "**/*.generated.ts", "**/node_modules"] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    plugins: { "react-hooks": hooks },
    languageOptions: { globals: { console: "readonly", ga: "readonly" } },
    rules: {
      "react-hooks/rules-of-hooks": 2,
      "react-hooks/exhaustive-deps": 1,
      eqeqeq: ["warn", "smart"],
      "no-console": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  { files: ["**/*.test.{js,ts}", "scripts/**"], rules: { "no-console": "off" } },
  { files: ["src/**/*.ts"], ignores: ["**/old/**"], rules: { "no-debugger": 1 } },
];
`,
    "src/a.ts": CODE,
    "src/[id]/b.js": CODE,
  });
  const { output, config } = init(project);
  expect(config.lint).toEqual({
    extends: ["none", "recommended", "typescript", "react-hooks"],
    rules: {
      eqeqeq: ["warn", "smart"],
      "no-console": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
    globals: ["ga"],
    ignore: ["/vendor/*", "!/vendor/ours.js", "*.generated.ts"],
  });
  expect(config.overrides).toEqual([
    {
      files: ["src/**/*.ts"],
      excludeFiles: ["**/old/**"],
      lint: { rules: { "no-debugger": "warn" } },
    },
    { files: ["**/*.test.{js,ts}", "scripts/**"], lint: { rules: { "no-console": "off" } } },
  ]);
  expect(config.commands["*.ts"].run).toBe("vitest related");
  expect(output).toContain("so ESLint can go");
  expect(output).toContain("npm uninstall eslint typescript-eslint\n");
  expect(output).toContain('in its place in the script "lint"');
  expect(output).toContain("ESLint ran with --max-warnings 0");
  expectEslintsFindings(project, [
    "vendor/a.js",
    "vendor/ours.js",
    "src/old/e.ts",
    "src/new/e.ts",
    "src/b.generated.ts",
    "lib/c.test.ts",
    "scripts/d.js",
  ]);

  expect(init(project)).toMatchObject({
    config,
    output: expect.stringContaining("already has lint"),
  });
});

const ESLINTRC = {
  ".eslintrc.yml": `root: true
extends: eslint:recommended
env: { node: true, es2022: true, jquery: true }
ignorePatterns: [legacy/]
rules: { no-var: warn, no-alert: error }
overrides:
  - { files: "*.spec.js", globals: { mystery: true }, rules: { no-debugger: "off" } }
`,
  ".eslintignore": "old.js\n",
  "tools/.eslintrc.json": {
    rules: { "no-var": "off", "no-empty": [1, { allowEmptyCatch: true }] },
  },
  "tools/a.js": CODE,
  "src/a.js": CODE,
  "src/old.js": CODE,
};

test.each([8, 9])(
  "an eslintrc under ESLint %i keeps its defaults, and ESLint for the rest",
  (version) => {
    const files = { ".gitignore": "node_modules\n", "package.json": {}, ...ESLINTRC };
    const project =
      version === 9
        ? createWithEslint(files)
        : installTools(createRepository(files), "eslint-8", ["eslint"]);
    const { output, config } = init(project);
    expect(output).toContain("ESLint stays, for 1 rule that jscheck lacks: no-alert.");
    if (version === 9) expect(output).toContain("To run ESLint at each commit");
    else expect(config.commands).toEqual({ "*.js": { check: "eslint", write: "eslint --fix" } });
    const env = { ESLINT_USE_FLAT_CONFIG: "false", NODE_NO_WARNINGS: "1" };
    expectEslintsFindings(project, ["legacy/a.js", "src/b.spec.js", "tools/new/c.js"], env);
  },
);

test("a flat config under ESLint 8 turns off what it does not name", () => {
  const project = createRepository({
    "package.json": { "lint-staged": { "*.js": "eslint -c strict.js" } },
    "eslint.config.js": 'module.exports = [{ rules: { "no-var": 2, "no-unused-vars": 1 } }];\n',
  });
  const { output, config } = init(installTools(project, "eslint-8", ["eslint"]));
  expect(config.lint).toEqual({
    extends: ["none"],
    rules: { "no-var": "error", "no-unused-vars": ["warn", { caughtErrors: "none" }] },
  });
  expect([config.commands["*.js"].run, output.includes("can go")]).toEqual([
    "eslint -c strict.js",
    false,
  ]);
});

test("in a monorepo, a package's rules stay in that package", () => {
  const project = createWithEslint(
    {
      "web/package.json": {},
      "web/eslint.config.mjs":
        'export default [{ ignores: ["*.mjs"] }, { rules: { "no-var": 2 } }];\n',
      "web/a.js": CODE,
      "api/a.js": CODE,
    },
    "web",
  );
  const findingsIn = (path) => project.report([path, "--only", "lint"]).files[0].findings;
  const before = findingsIn("api/a.js");
  init(project);
  expect(findingsIn("api/a.js")).toEqual(before);
  expect(findingsIn("web/a.js")).toMatchObject([{ rule: "no-var", severity: "error" }]);
});

test.each([
  ["is not installed", createRepository, "ESLint is not installed"],
  ["cannot load its config", createWithEslint, "Cannot find package 'absent'"],
])("if ESLint %s, the rest is still set up", (_, create, cause) => {
  const project = create({ "eslint.config.mjs": 'import "absent";\n', "a.js": "" });
  const { output, config } = init(project);
  expect(output).toContain(`eslint.config.mjs was not converted: ${cause}`);
  expect([config.lint, project.exists(".git/hooks/pre-commit")]).toEqual([undefined, true]);
});
