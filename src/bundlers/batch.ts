/** Minifies the chunks of a build on the runner's pool, through the runner's cache. */
import { resolve } from "node:path";
import { holdsFunction } from "../engine/javascript/minify/options.ts";
import { blobIdOf } from "../git/objects.ts";
import { Cache } from "../runner/cache.ts";
import { type BuildRequest, type BuildResult, buildOutput } from "../runner/minify/build.ts";
import { COST_BY_EFFORT, describeOptions } from "../runner/minify/options.ts";
import { Pool } from "../runner/pool/pool.ts";
import { findUserCacheFolder } from "../support/user-cache.ts";
import type { PluginOptions } from "./options.ts";

export class Batch {
  /** How many chunks are being minified. */
  pending = 0;
  private readonly pool: Pool;
  private readonly cache: Cache | undefined;

  constructor({ cache, cacheDir, jobs }: Pick<PluginOptions, "cache" | "cacheDir" | "jobs">) {
    const folder = cacheDir ? resolve(cacheDir) : findUserCacheFolder(process.env);
    this.pool = new Pool(jobs);
    this.cache = cache === false || !folder ? undefined : new Cache(folder);
  }

  async minify(request: BuildRequest): Promise<BuildResult> {
    const { inputs, map, options } = request;
    if (holdsFunction(options)) return buildOutput(request);

    const [{ text }] = inputs;
    const content = blobIdOf(Buffer.from(text));
    const context = this.cache?.contextOf(["chunk", map, describeOptions(options)]) ?? "";
    const known = this.cache?.get<BuildResult>(content, context);
    if (known) return known;

    this.pending++;
    try {
      const cost = COST_BY_EFFORT[options.effort ?? "default"];
      const result = await this.pool.run("minify", request, text.length, cost);
      if (result.kind === "built") this.cache?.set(content, context, result);
      return result;
    } finally {
      this.pending--;
    }
  }

  close(): void {
    this.pool.close();
    this.cache?.save();
  }
}
