/** `effort: "max"`: minifies in several ways, and keeps the one that gzip likes best. */
import { withDefaults } from "../../../defaults.ts";
import {
  type CompressOptions,
  MOST_AUTOMATIC_PASSES,
  TUNABLE_SWITCHES,
} from "../compress/options.ts";
import type { Source } from "../input/sources.ts";
import type { MinifyOptions, MinifyResult } from "../options.ts";
import { runPipeline, type Style } from "../pipeline.ts";
import type { Settings } from "../settings.ts";
import { deflatedBits } from "./deflate-size.ts";
import { chooseNamesThoroughly } from "./thorough-names.ts";

/** `given` holds the switches that the caller chose, which stay as they are. */
export function searchSmallest(
  sources: Source[],
  settings: Settings,
  given: MinifyOptions["compress"],
): MinifyResult {
  const tryOut = (compress: Settings["compress"]) => {
    const nameCache = settings.nameCache && structuredClone(settings.nameCache);
    const { code } = runPipeline(sources, { ...settings, compress, nameCache, sourceMap: false });
    return { compress, code, bits: deflatedBits(code) };
  };
  let best = tryOut(settings.compress);
  for (const name of given === false ? [] : TUNABLE_SWITCHES) {
    if (typeof given === "object" && given[name] !== undefined) continue;
    if (name === "varify" && !sources.some(({ text }) => /\b(?:let|const)\b/.test(text))) continue;
    const compress = best.compress as CompressOptions;
    const trial = tryOut(withDefaults(compress, { [name]: !compress[name] }));
    if (trial.bits < best.bits) best = trial;
  }

  const style: Style = { namer: chooseNamesThoroughly };
  if (deflatedBits(swapQuotes(best.code)) < best.bits) style.preferredQuote = "'";
  const { compress } = best;
  if (compress && compress.passes === "auto") compress.passes = MOST_AUTOMATIC_PASSES;
  return runPipeline(sources, { ...settings, compress }, style);
}

/** No longer the same program, but it compresses like the one with single quotes. */
function swapQuotes(code: string): string {
  return code.replace(/"([^"'\\\n]*)"/g, "'$1'");
}
