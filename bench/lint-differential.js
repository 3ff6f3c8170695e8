// Compares our lint findings with ESLint's on real code. Build first.
//
//   node bench/lint-differential.js [--typescript] FOLDER...
//
// Disable comments are disarmed for both. ESLint's findings are kept in bench/.cache, so that only
// the first run over a file waits for it. Exits with 1 if the two are more than 1% apart.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { Linter } from "eslint";
import glob from "fast-glob";
import { lint, parse } from "../dist/engine.js";
import {
  loadTypeScriptConfig,
  placeOf,
  runEslint,
  SHARED_RULES,
} from "../test/engine/javascript/lint/oracle.js";

const CACHE = new URL(`.cache/eslint-${Linter.version}/`, import.meta.url);

const { values: flags, positionals: folders } = parseArgs({
  options: { typescript: { type: "boolean" } },
  allowPositionals: true,
});
if (folders.length === 0) throw new Error("Name at least one folder to compare on.");

const config = flags.typescript ? await loadTypeScriptConfig() : {};
const totals = { files: 0, skipped: 0, findings: 0, differences: 0, otherColumns: 0, asTypes: 0 };
mkdirSync(CACHE, { recursive: true });

const pattern = flags.typescript ? "**/*.{ts,mts,cts,tsx}" : "**/*.{js,mjs,cjs,jsx}";
for (const cwd of folders) {
  for (const path of glob.sync(pattern, { cwd, absolute: true }).sort()) compare(path);
}

const share = totals.differences / Math.max(totals.findings, 1);
console.log(
  `${totals.files} files (${totals.skipped} more do not parse), ${totals.findings} findings by ESLint, ` +
    `${totals.differences} differences by line and rule (${(share * 100).toFixed(2)}%), ` +
    `${totals.otherColumns} at other columns`,
);
if (flags.typescript) console.log(`Not counted: ${totals.asTypes} names used only in types`);
process.exitCode = share > 0.01 ? 1 : 0;

function compare(path) {
  const code = readFileSync(path, "utf8").replace(/eslint-(?=disable|enable|env)/g, "ESLINT-");
  const all = cached(basename(path) + code, () => findWithEslint(code, path));
  if (all === null) return void totals.skipped++;
  // To jscheck, `typeof schema` in a type is a use of `schema`.
  const theirs = all.filter(({ messageId }) => messageId !== "usedOnlyAsType");
  totals.files++;
  totals.findings += theirs.length;
  totals.asTypes += all.length - theirs.length;

  const ours = lint(code, { filepath: path }).filter(({ rule }) => SHARED_RULES.includes(rule));
  const [onlyOurs, onlyTheirs] = withoutPairs(ours, theirs, placeOf);
  const [extra, missing] = withoutPairs(
    onlyOurs,
    onlyTheirs,
    ({ rule, line }) => `${line} ${rule}`,
  );
  totals.differences += extra.length + missing.length;
  totals.otherColumns += onlyOurs.length - extra.length;
  const show = (finding, label) => console.log(`${label} ${path}:${placeOf(finding)}`);
  for (const finding of onlyOurs) show(finding, extra.includes(finding) ? "extra  " : "ours   ");
  for (const finding of onlyTheirs)
    show(finding, missing.includes(finding) ? "missing" : "theirs ");
}

/** What is left of each list once the items with equal keys are paired off. */
function withoutPairs(first, second, keyOf) {
  const unpaired = new Map();
  for (const item of second)
    unpaired.set(keyOf(item), [...(unpaired.get(keyOf(item)) ?? []), item]);
  const rest = first.filter((item) => unpaired.get(keyOf(item))?.pop() === undefined);
  return [rest, [...unpaired.values()].flat()];
}

function cached(input, compute) {
  const file = new URL(createHash("sha1").update(input).digest("hex"), CACHE);
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(compute()));
  return JSON.parse(readFileSync(file, "utf8"));
}

/** Null for a file that does not parse. */
function findWithEslint(code, path) {
  let sourceType;
  try {
    ({ sourceType } = parse(code, { filepath: path }));
  } catch {
    return null;
  }
  if (sourceType === "script" && /\b(?:require\(|exports\b)/.test(code)) sourceType = "commonjs";
  return runEslint(code, { filepath: basename(path), sourceType, config });
}
