/** The plugin for Rollup, Rolldown and Vite. Each ignores the hooks that it does not have. */
import type { MinifyOptions } from "../engine/javascript/minify/options.ts";
import { flag, text, wholeNumber } from "../engine/option-rules.ts";
import { Batch } from "./batch.ts";
import { checkOptions, readResult, toRequest } from "./chunks.ts";
import type { PluginOptions } from "./options.ts";
import { maskPlaceholders } from "./placeholders.ts";
import { type ViteEnvironment, ViteSettings } from "./vite-settings.ts";

/** The parts of the bundlers' own types that are used here. */
interface PluginContext {
  meta: { rolldownVersion?: string };
  environment?: ViteEnvironment;
  warn(message: string): void;
}

interface OutputOptions {
  format: string;
  sourcemap: boolean | string;
}

export function createPlugin(given: PluginOptions) {
  const own = { cache: flag, cacheDir: text, jobs: wholeNumber(1) };
  const options = checkOptions<PluginOptions>(given, own);
  const vite = new ViteSettings();
  return {
    ...createOutputPlugin(options, vite),
    apply: "build",
    config: {
      order: "post",
      // Vite bundles web workers apart, with plugins of their own.
      handler: vite.takeOver.bind(vite, () => [createOutputPlugin(options, new ViteSettings())]),
    },
    configResolved: vite.remember.bind(vite),
  };
}

function createOutputPlugin(
  { cache, cacheDir, jobs, ...options }: PluginOptions,
  vite: ViteSettings,
) {
  let batch: Batch | undefined;

  async function renderChunk(
    this: PluginContext,
    code: string,
    { fileName }: { fileName: string },
    { format, sourcemap }: OutputOptions,
    { chunks }: { chunks: object },
  ) {
    if (!vite.wantsMinifying(this.environment)) return null;
    if (options.mangleProperties && Object.keys(chunks).length > 1) {
      throw new Error(
        "mangleProperties needs a build of one chunk: in each of several, a property would get another name.",
      );
    }
    const { masked, unmask } = maskPlaceholders(code);
    const fitted = fitToFormat(options, format, vite.isLibrary);
    batch ??= new Batch({ cache, cacheDir, jobs });
    const built = await batch.minify(toRequest(masked, Boolean(sourcemap), fitted));
    const result = readResult(built, fileName.replace(/!~\{[\w$]+\}~/, "[hash]"));
    for (const warning of result.warnings) this.warn(warning);
    return { code: unmask(result.code), map: result.map ? JSON.parse(result.map) : null };
  }

  /** Several outputs may be rendered at once, and the last of them closes. */
  function finish(): void {
    if (batch === undefined || batch.pending > 0) return;
    batch.close();
    batch = undefined;
  }

  return {
    name: "jscheck:minify",
    // Otherwise Rolldown prints each chunk again after us, with all its spaces.
    outputOptions(this: PluginContext, output: object) {
      const isOurs = this.meta.rolldownVersion && vite.wantsMinifying(this.environment);
      return isOurs ? { ...output, minify: false } : null;
    },
    // After every other plugin's changes, and before the hashes are taken.
    renderChunk: { order: "post", handler: renderChunk },
    generateBundle: finish,
    renderError: finish,
  };
}

function fitToFormat(options: MinifyOptions, format: string, isLibrary: boolean): MinifyOptions {
  if (options.whitespaceOnly) return options;
  // A CommonJS file's top-level names are its own.
  if (format === "cjs") return { toplevel: true, ...options, sourceType: "script" };
  if (format !== "es") return { ...options, sourceType: "script" };
  // A library is bundled again, and its annotations let that bundler drop what is unused.
  const output = { annotations: isLibrary, ...options.output };
  return { ...options, output, sourceType: "module" };
}
