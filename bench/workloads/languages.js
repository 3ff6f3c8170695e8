import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import * as prettier from "prettier";
import { format } from "../../dist/index.js";
import { commitAll } from "../support/corpus.js";
import { languageCorpus } from "../support/language-corpus.js";
import { printTable, printTimes, race } from "../support/race.js";
import { execute, JSCHECK, writeFile } from "../support/tools.js";

/** The opening of a fence in a language that Prettier formats and jscheck does not. */
const FOREIGN_FENCE = /(```+|~~~+) *(?=(?:x?html?|vue|mdx|hbs|handlebars|flow|angular|mjml)\b)/g;

function formatOrFail(code, filepath) {
  try {
    return format(code, { filepath, embeddedLanguageFormatting: "auto" });
  } catch (error) {
    return error;
  }
}

async function differsOnlyInForeignFences(code, filepath) {
  const plain = code.replace(FOREIGN_FENCE, "$1plain-");
  if (plain === code) return false;
  return formatOrFail(plain, filepath) === (await prettier.format(plain, { filepath }));
}

async function measureExactness({ published, formatted, names }) {
  const rows = [];
  for (const extension of new Set(names.map((name) => path.extname(name)))) {
    let [equal, different, leftOut] = [0, 0, 0];
    for (const name of names.filter((name) => name.endsWith(extension))) {
      const code = fs.readFileSync(path.join(published, name), "utf8");
      if (formatOrFail(code, name) === fs.readFileSync(path.join(formatted, name), "utf8")) equal++;
      else if (await differsOnlyInForeignFences(code, name)) leftOut++;
      else {
        different++;
        console.error(`Differs: ${name}`);
      }
    }
    rows.push([extension, `${equal} of ${equal + different}`, leftOut]);
  }
  printTable(["Language", "Files equal to Prettier's", "Left out for a foreign fence"], rows);
}

/** Outside the project, whose own config and ignore files must not apply. */
function measureSpeed({ formatted }) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "jscheck-bench-"));
  try {
    fs.cpSync(formatted, path.join(cwd, "src"), { recursive: true });
    writeFile(cwd, ".oxfmtrc.json", JSON.stringify({ printWidth: 80 }));
    execute(["git", "init", "--quiet"], { cwd });
    commitAll(cwd);
    // Prettier's output is not always its fixed point, and now and then it does not parse.
    const allow = [0, 1, 2];
    const check = [...JSCHECK, "src", "--only", "format", "--languages", "all"];
    const entries = {
      "jscheck, no cache": { command: [...check, "--no-cache"], allow },
      "jscheck, warm cache": { command: check, allow },
      oxfmt: { command: ["oxfmt", "--check", "src"], allow },
      Prettier: { command: ["prettier", "--check", "src"], allow, rounds: 1 },
    };
    const times = race(entries, { cwd, rounds: 5 });
    printTimes("Format check of the language corpus", times, "jscheck, no cache");
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

export async function run() {
  const corpus = await languageCorpus();
  await measureExactness(corpus);
  measureSpeed(corpus);
}
