import { resolve } from "node:path";
import type { MinifyOptions } from "../../engine/javascript/minify/options.ts";
import type { BuildRequest, BuildWarning } from "../../runner/minify/build.ts";
import { LimitError, Pool } from "../../runner/pool/pool.ts";
import { encodeText } from "../../support/encoding.ts";
import { saveFile } from "../../support/save-file.ts";
import { printable } from "../../support/terminal.ts";
import { UserError } from "../../support/user-error.ts";
import { countBytes } from "../../support/words.ts";
import { defineCommand } from "../command.ts";
import { type Input, InputError, readInput } from "../input.ts";
import { readInputMap, readNameCache, refuseOverwriting, toMapRequest } from "../minify-files.ts";
import { MINIFY_FLAGS, type MinifyFlags, toMinifyOptions } from "../minify-flags.ts";
import { writeOutput } from "../output.ts";

/** `jscheck minify [FILES…]` */
export const command = defineCommand({
  flags: MINIFY_FLAGS,
  positionals: { name: "files", describe: "They are joined in this order (default: stdin)" },
  examples: [
    ["jscheck minify app.js -o app.min.js --source-map", "Minify a file, with a map"],
    ["jscheck minify a.js b.js -d DEBUG=false --effort max", "Join two, as small as can be"],
  ],
  async run({ flags: given, positionals }) {
    const flags = { ...given, output: given.output === "-" ? undefined : given.output };
    const { output, nameCache } = flags;
    const { inputs, request } = await readRequest(flags, positionals);
    const { code, map, warnings, nameCache: names } = await build(inputs, request);

    // The names go first: an output whose names were not recorded would not fit the next one.
    if (nameCache) saveFile(nameCache, `${JSON.stringify({ version: 1, ...names }, null, 2)}\n`);
    if (map !== undefined) saveFile(`${output}.map`, map);
    if (output === undefined) await writeOutput(code);
    else saveFile(output, code);

    const lines = warnings
      .filter(({ changesBehavior }) => changesBehavior || flags.warnings)
      .map((warning) => describeWarning(warning, inputs));
    if (!flags.quiet) lines.push(await describeSavings(inputs, code));
    if (lines.length > 0) await writeOutput(`${lines.map(printable).join("\n")}\n`, 2);
    return 0;
  },
});

async function readRequest(flags: MinifyFlags, positionals: string[]) {
  const { output, nameCache, inputSourceMap } = flags;
  const options = toMinifyOptions(flags);
  const map = toMapRequest(flags);
  const files = positionals.length === 0 ? ["-"] : positionals;
  const repeated = files.find(
    (file, index) => files.findIndex((other) => resolve(other) === resolve(file)) < index,
  );
  if (repeated) throw new UserError({ problem: `${repeated} is named twice.` });
  if (inputSourceMap !== undefined && files.length > 1) {
    throw new UserError({
      problem: "--input-source-map goes with a single input.",
      hint: "Several inputs each lead to their own map with a sourceMappingURL comment.",
    });
  }
  if (nameCache !== undefined) {
    refuseIdleNameCache(options);
    options.nameCache = await readNameCache(nameCache);
  }

  const inputs: Input[] = [];
  const request: BuildRequest = { inputs: [], output: output && resolve(output), map, options };
  for (const file of files) {
    const input = await readInput(file, flags.stdinFilepath);
    const inputMap = map && (await readInputMap(input, inputSourceMap));
    inputs.push(input);
    request.inputs.push({ path: resolve(input.name), text: input.text, map: inputMap });
  }
  const mapFile = map && map.mode !== "inline" ? `${output}.map` : undefined;
  refuseOverwriting(
    inputs.flatMap(({ path }) => path ?? []),
    [output, mapFile, nameCache].filter((path) => path !== undefined),
  );
  return { inputs, request };
}

function refuseIdleNameCache({ toplevel, mangle, mangleProperties }: MinifyOptions): void {
  if (toplevel || mangleProperties || (typeof mangle === "object" && mangle.toplevel)) return;
  throw new UserError({
    problem: "--name-cache has nothing to remember, as no name that files share is renamed.",
    hint: "Add --toplevel or --mangle-props.",
  });
}

async function build(inputs: Input[], request: BuildRequest) {
  const size = inputs.reduce((sum, { text }) => sum + text.length, 0);
  const result = await new Pool(1).run("minify", request, size).catch((error: unknown) => {
    const names = inputs.map(({ name }) => name).join(", ");
    throw error instanceof LimitError ? new InputError(`${names}: ${error.message}`) : error;
  });
  if (result.kind === "built") return result;
  if (result.kind === "refused") throw new UserError({ problem: result.message });
  const { name, text } = inputs[result.input];
  const { line, column, message } = result.finding;
  throw new InputError(`${name}:${line}:${column}: ${message}`, undefined, { text, line, column });
}

function describeWarning({ input, line, column, message }: BuildWarning, inputs: Input[]): string {
  return `warning ${inputs[input].name}:${line}:${column}: ${message}`;
}

async function describeSavings(inputs: Input[], code: string): Promise<string> {
  const { measureSizes } = await import("../../runner/minify/sizes.ts");
  // On a large output, brotli's highest level takes longer than the minifying did.
  const quickLevel = code.length > 32_000 ? 5 : undefined;
  const { raw, gzip, brotli } = await measureSizes(Buffer.from(code), quickLevel);
  const before = inputs.reduce(
    (sum, { text, encoding }) => sum + encodeText(text, encoding).length,
    0,
  );
  const percent = (100 * Math.abs(before - raw)) / (before || raw || 1);
  const change = `${percent.toFixed(1)}% ${raw > before ? "larger" : "smaller"}`;
  const compressed = `gzip ${countBytes(gzip)}, brotli ${countBytes(brotli)}`;
  const level = quickLevel ? ` at level ${quickLevel}` : "";
  return `${countBytes(before)} -> ${countBytes(raw)} (${change}); ${compressed}${level}`;
}
