// Compares our lint findings with ESLint's on real code. Build first.
//
//   node bench/lint-differential.js [--typescript] FOLDER...   the default rules
//   node bench/lint-differential.js --all-rules [FOLDER...]    the opt-in rules too, with the plugins;
//                                                              by default on the source corpus and five more packages
//
// With --all-rules, rules named "round1/…" have other options, and the fixes are compared too.
// Disable comments are disarmed for both. ESLint's findings are kept in bench/.cache, so that only
// the first run over a file waits for it. Exits with 1 if the two are more than 1% apart.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { Linter } from "eslint";
import glob from "fast-glob";
import { parse } from "../dist/engine.js";
import {
  asDefaultRules,
  loadTypeScriptConfig,
  placeOf,
  runEslint,
} from "../test/engine/javascript/lint/oracle.js";
import { fetchPackage, SOURCE_PACKAGES } from "./support/corpus.js";
import { importInternals } from "./support/internals.js";
import {
  ALL_RULES,
  ALL_RULES_FOR_ESLINT,
  OTHER_OPTIONS,
  OTHER_OPTIONS_FOR_ESLINT,
  REACT_PACKAGES,
} from "./support/lint-rules.js";

const { lintWithFixes, OWN_RULES } = await importInternals("engine/javascript/lint", [
  "lint",
  "catalog",
]);

const CACHE = new URL(`.cache/eslint-${Linter.version}/`, import.meta.url);

const { values: flags, positionals: folders } = parseArgs({
  options: { typescript: { type: "boolean" }, "all-rules": { type: "boolean" } },
  allowPositionals: true,
});
const hasAllRules = flags["all-rules"];
if (hasAllRules && folders.length === 0) {
  for (const name of [...Object.keys(SOURCE_PACKAGES), ...REACT_PACKAGES]) {
    folders.push(join(await fetchPackage(name), SOURCE_PACKAGES[name] ?? "src"));
  }
}
if (folders.length === 0) throw new Error("Name at least one folder to compare on.");

const config = hasAllRules
  ? [...ALL_RULES_FOR_ESLINT, ...OTHER_OPTIONS_FOR_ESLINT]
  : flags.typescript
    ? await loadTypeScriptConfig()
    : {};
// Naming the rule gives it ESLint's own options.
const settings = hasAllRules ? ALL_RULES : { rules: { "no-unused-vars": "warn" } };
const byRule = {};
const fixesByRule = {};
const totals = { files: 0, skipped: 0, findings: 0, differences: 0, otherColumns: 0, asTypes: 0 };
mkdirSync(CACHE, { recursive: true });

const endings = hasAllRules ? "{js,ts}" : flags.typescript ? "ts" : "js";
const pattern = `**/*.{${endings}x,{,m,c}${endings}}`;
for (const cwd of folders) {
  const before = { ...totals };
  for (const path of glob.sync(pattern, { cwd, absolute: true }).sort()) compare(path);
  const since = (key) => `${totals[key] - before[key]} ${key}`;
  console.log(`${cwd}: ${["files", "findings", "differences"].map(since).join(", ")}`);
}
console.table(byRule);
console.table(fixesByRule);

const share = totals.differences / Math.max(totals.findings, 1);
console.log(
  `${totals.files} files (${totals.skipped} more do not parse), ${totals.findings} findings by ESLint, ` +
    `${totals.differences} differences by line and rule (${(share * 100).toFixed(2)}%), ` +
    `${totals.otherColumns} at other columns`,
);
if (flags.typescript) console.log(`Not counted: ${totals.asTypes} names used only in types`);
process.exitCode = share > 0.01 ? 1 : 0;

function compare(path) {
  // ESLint's offsets do not count a byte-order mark.
  const code = readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(/(?:es|ox)lint(?=-disable|-enable|-env|\s)/g, "LINTER");
  const key =
    basename(path) + code + (hasAllRules ? JSON.stringify([ALL_RULES, OTHER_OPTIONS]) : "");
  const all = cached(key, () => findWithEslint(code, path));
  if (all === null) return void totals.skipped++;
  const theirs = hasAllRules ? all : asDefaultRules(all);
  totals.files++;
  totals.findings += theirs.length;
  totals.asTypes += all.length - theirs.length;

  const ours = findOurselves(code, path);
  compareFixes(ours, theirs, code, path);
  const [onlyOurs, onlyTheirs] = withoutPairs(ours, theirs, placeOf);
  const [extra, missing] = withoutPairs(
    onlyOurs,
    onlyTheirs,
    ({ rule, line }) => `${line} ${rule}`,
  );
  totals.differences += extra.length + missing.length;
  totals.otherColumns += onlyOurs.length - extra.length;
  const countOf = (rule) => (byRule[rule] ??= { findings: 0, differences: 0 });
  for (const { rule } of theirs) countOf(rule).findings++;
  for (const { rule } of [...extra, ...missing]) countOf(rule).differences++;
  const show = (finding, label) => console.log(`${label} ${path}:${placeOf(finding)}`);
  for (const finding of onlyOurs) show(finding, extra.includes(finding) ? "extra  " : "ours   ");
  for (const finding of onlyTheirs)
    show(finding, missing.includes(finding) ? "missing" : "theirs ");
}

function findOurselves(code, filepath) {
  const rounds = (hasAllRules ? OTHER_OPTIONS : []).flatMap((rules, index) =>
    lintWithFixes(code, { filepath, rules })
      .filter(({ rule }) => rule in rules)
      .map((found) => ({ ...found, rule: `round${index + 1}/${found.rule}` })),
  );
  const usual = lintWithFixes(code, { filepath, ...settings });
  return [...usual.filter(({ rule }) => !OWN_RULES.includes(rule)), ...rounds];
}

/** We hold back a fix that could change what the program does. Spaces and semicolons do not count. */
function compareFixes(ours, theirs, code, path) {
  const theirsByPlace = new Map(theirs.map((found) => [placeOf(found), found]));
  for (const finding of ours) {
    const other = theirsByPlace.get(placeOf(finding));
    if (!other || !(finding.fix || other.fix)) continue;
    const kind = !other.fix
      ? "oursAlone"
      : !finding.fix
        ? "heldBack"
        : haveOneResult([finding.fix, other.fix], code)
          ? "same"
          : "different";
    (fixesByRule[finding.rule] ??= { same: 0, different: 0, oursAlone: 0, heldBack: 0 })[kind]++;
    if (kind === "different") console.log(`fix     ${path}:${placeOf(finding)}`);
  }
}

function haveOneResult(edits, code) {
  const from = Math.min(...edits.map(({ start }) => start));
  const to = Math.max(...edits.map(({ end }) => end));
  const [first, second] = edits.map(({ start, end, text }) =>
    (code.slice(from, start) + text + code.slice(end, to)).replace(/,\s*(?=\})|[\s;]/g, ""),
  );
  return first === second;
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
