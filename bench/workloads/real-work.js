/** Gives each library the same work before and after minifying. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { minify } from "../../dist/index.js";
import { fetchPackage, sourceFiles } from "../support/corpus.js";
import { printTable } from "../support/race.js";

const DAY = 86_400_000;

/** By package: its file, and what to ask of it. `sources` are `{ name, code }`. */
const JOBS = {
  "lodash@4.17.21": [
    "lodash.js",
    (_, sources) =>
      sources.map(({ name, code }) => {
        const counts = _.countBy(_.words(code), _.camelCase);
        const common = _(counts).toPairs().orderBy([1, 0], ["desc", "asc"]).take(20).value();
        const nested = _.merge(_.set({}, name.split("/"), common), _.cloneDeep({ counts }));
        const line = _.template("<%- name %>: <%= size %>")({ name, size: _.size(counts) });
        return [nested, line, _.chunk(_.sortedUniq(_.map(common, 1).sort()), 3)];
      }),
  ],
  "moment@2.29.1": [
    "moment.js",
    (moment) =>
      Array.from({ length: 5000 }, (_, index) => {
        const date = moment.utc(index * 7.3 * DAY).utcOffset(((index % 25) - 12) * 60);
        const later = date.clone().add(index % 40, ["days", "months", "hours"][index % 3]);
        return [
          date.format("dddd Do MMMM YYYY, GGGG-[W]WW Q hh:mm A Z"),
          later.from(date),
          moment.duration(later.diff(date)).toISOString(),
          moment.utc(later.format("DD/MM/YY"), "DD/MM/YY").endOf("week").valueOf(),
        ];
      }),
  ],
  "acorn@8.14.0": [
    "dist/acorn.js",
    (acorn, sources) =>
      sources.map(({ code }) => {
        try {
          return acorn.parse(code, { ecmaVersion: 2024, sourceType: "module", locations: true });
        } catch (error) {
          return error.message;
        }
      }),
  ],
  "typescript@4.9.5": [
    "lib/typescript.js",
    (typescript, sources) => [
      sources.map(({ name, code }) => {
        const compilerOptions = { target: "es5", jsx: "react", sourceMap: true };
        return typescript.transpileModule(code, { fileName: name, compilerOptions });
      }),
      typescript
        .getPreEmitDiagnostics(
          typescript.createProgram(
            sources.filter(({ name }) => name.startsWith("zod")).map(({ file }) => file),
            { strict: true },
          ),
        )
        .map(({ code, start, messageText }) => [
          code,
          start,
          messageText.messageText ?? messageText,
        ]),
    ],
  ],
};

function load(code, file) {
  const module = { exports: {} };
  const run = compileFunction(code, ["module", "exports", "require", "__filename", "__dirname"]);
  run.call(module.exports, module, module.exports, createRequire(file), file, path.dirname(file));
  return module.exports;
}

export async function run() {
  const sources = (await sourceFiles())
    .filter((_, index) => index % 8 === 0)
    .map(({ name, file }) => ({ name, file, code: fs.readFileSync(file, "utf8") }));
  const rows = [];
  for (const [specifier, [part, work]] of Object.entries(JOBS)) {
    const file = path.join(await fetchPackage(specifier), part);
    const original = fs.readFileSync(file, "utf8");
    const answersOf = (code) => {
      const hash = createHash("sha256");
      for (const answer of work(load(code, file), sources)) hash.update(JSON.stringify(answer));
      return hash.digest("hex");
    };
    const expected = answersOf(original);
    const results = [{}, { toplevel: true, effort: "max" }].map((options) =>
      answersOf(minify(original, options).code) === expected ? "same" : "DIFFERENT",
    );
    if (results.includes("DIFFERENT")) process.exitCode = 1;
    rows.push([specifier, ...results]);
  }
  printTable(["Answers after minifying", "Default", "`toplevel`, `effort: max`"], rows);
}
