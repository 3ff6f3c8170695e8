import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import * as prettier from "prettier";
import { cachedFolder, execute, writeFile } from "./tools.js";

export const SOURCE_PACKAGES = {
  "rxjs@7.8.2": "src",
  "three@0.170.0": "src",
  "webpack@5.97.1": "lib",
  "ra-ui-materialui@5.4.0": "src",
  "zod@3.25.76": "src",
};

/** Nine of the files that privatenumber/minification-benchmarks uses. */
const LIBRARIES = {
  "react@17.0.2": "cjs/react.development.js",
  "moment@2.29.1": "moment.js",
  "jquery@3.5.1": "dist/jquery.js",
  "vue@2.6.12": "dist/vue.js",
  "lodash@4.17.21": "lodash.js",
  "d3@6.3.1": "dist/d3.js",
  "terser@5.30.3": "dist/bundle.min.js",
  "three@0.124.0": "build/three.js",
  "victory@35.8.4": "dist/victory.js",
};

export const STYLES = {
  default: {},
  compact: { semi: false, singleQuote: true, useTabs: true, printWidth: 100 },
  narrow: { printWidth: 40 },
};

/** The unpacked folder of a published package. */
export function fetchPackage(specifier) {
  return cachedFolder(`packages/${specifier}`, (cwd) => {
    const archive = execute(["npm", "pack", specifier, "--silent"], { cwd }).trim();
    execute(["tar", "xzf", archive, "--strip-components=1"], { cwd });
    fs.rmSync(path.join(cwd, archive));
  });
}

/** The source corpus as published: `{ name, file }`, in name order. */
export async function sourceFiles() {
  const files = [];
  for (const [specifier, part] of Object.entries(SOURCE_PACKAGES)) {
    const folder = path.join(await fetchPackage(specifier), part);
    for (const name of fs.readdirSync(folder, { recursive: true }).sort()) {
      if (!/\.(js|tsx?)$/.test(name)) continue;
      files.push({ name: path.join(specifier.split("@")[0], name), file: path.join(folder, name) });
    }
  }
  return files;
}

export async function libraryFiles() {
  const files = [];
  for (const [specifier, part] of Object.entries(LIBRARIES)) {
    files.push({ name: specifier, file: path.join(await fetchPackage(specifier), part) });
  }
  return files;
}

export function formatWithPrettier(code, filepath, options = {}) {
  return prettier.format(code, { ...options, filepath, embeddedLanguageFormatting: "off" });
}

/** A folder with Prettier's output for the source corpus. */
export async function prettierOutput(style) {
  const files = await sourceFiles();
  return cachedFolder(`prettier-${prettier.version}-${style}`, async (folder) => {
    for (const { name, file } of files) {
      const code = fs.readFileSync(file, "utf8");
      writeFile(folder, name, await formatWithPrettier(code, name, STYLES[style]));
    }
  });
}

export function commitAll(cwd) {
  const identity = ["-c", "user.name=bench", "-c", "user.email=bench@example.invalid"];
  execute(["git", "add", "--all"], { cwd });
  execute(["git", ...identity, "-c", "gc.auto=0", "commit", "--quiet", "-m", "Add"], { cwd });
}

/**
 * Calls `use` with a repository of `copies` copies of Prettier's output, and `extraFiles`. It lies
 * outside the project, whose own config and ignore files must not apply.
 */
export async function withRepository({ copies = 1, extraFiles = {} }, use) {
  const formatted = await prettierOutput("default");
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "jscheck-bench-"));
  try {
    for (let copy = 0; copy < copies; copy++) {
      const folder = path.join(cwd, "src", copy === 0 ? "" : `copy${copy}`);
      for (const { name } of await sourceFiles()) {
        // The first line differs, so that no tool can answer for a copy from its cache.
        const code = fs.readFileSync(path.join(formatted, name), "utf8");
        writeFile(folder, name, copy === 0 ? code : `// copy ${copy}\n${code}`);
      }
    }
    for (const [name, content] of Object.entries({ ...PEER_CONFIGS, ...extraFiles })) {
      writeFile(cwd, name, typeof content === "string" ? content : JSON.stringify(content));
    }
    execute(["git", "init", "--quiet"], { cwd });
    commitAll(cwd);
    return await use(cwd);
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/** Each peer set to Prettier's default style. */
const PEER_CONFIGS = {
  ".gitignore": "node_modules\n",
  ".prettierrc": { embeddedLanguageFormatting: "off" },
  ".oxfmtrc.json": { printWidth: 80, embeddedLanguageFormatting: "off" },
  "biome.json": { formatter: { indentStyle: "space" } },
};
