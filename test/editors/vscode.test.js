import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findServer } from "../../editors/vscode/find-server.ts";
import { startEditor } from "../lsp/client.js";
import { createFolder, PACKAGE_ROOT } from "../support/project.js";
import { toolsIn } from "../support/tools.js";

const EXTENSION = join(PACKAGE_ROOT, "editors/vscode");

test("the extension type-checks and packs, and asks for a trusted workspace", () => {
  toolsIn("../../editors/vscode");
  const project = createFolder();
  const inExtension = project.at(".");
  inExtension.root = EXTENSION;
  expect(
    inExtension.exec(process.execPath, [join(PACKAGE_ROOT, "node_modules/typescript/bin/tsc")]),
  ).toMatchObject({ status: 0, output: "" });
  const { status, output } = inExtension.exec("npm", [
    "run",
    "package",
    "--",
    "--out",
    project.path("a.vsix"),
  ]);
  expect(status, output).toBe(0);
  expect(project.readBytes("a.vsix").includes("extension/dist/extension.js")).toBe(true);
  const { capabilities } = JSON.parse(readFileSync(join(EXTENSION, "package.json"), "utf8"));
  expect(capabilities.untrustedWorkspaces.supported).toBe(false);
});

test("it starts the jscheck of the nearest project, and no other", async () => {
  const project = createFolder({ "packages/a/package.json": {} });
  expect(findServer(project.path("packages/a"))).toBeUndefined();
  mkdirSync(project.path("node_modules"));
  symlinkSync(PACKAGE_ROOT, project.path("node_modules/jscheck"), "junction");
  const { home, args } = findServer(project.path("packages/a"));
  expect(home).toBe(project.root);
  const editor = await startEditor(project, { args });
  editor.open("a.js", "a ( )");
  expect(await editor.formatted("a.js")).toBe("a();\n");
});
