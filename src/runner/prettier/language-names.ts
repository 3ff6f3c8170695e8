/** A name in `languages` that is not in our table must be that of a plugin's language. */
import { dirname, extname, join, posix } from "node:path";
import { ConfigError } from "../../config/read.ts";
import { LANGUAGE_NAMES } from "../../engine/languages.ts";
import { nearestName } from "../../engine/suggest.ts";
import { listAll } from "../../git/list.ts";
import { UserError } from "../../support/user-error.ts";
import { type RunContext, relativeTo } from "../context.ts";
import { isWithin } from "../select/choose.ts";
import { Router } from "./route.ts";

/** `file` is the config that has the names, unless they are from a flag. */
export async function checkLanguageNames(
  context: RunContext,
  names: string[],
  file: string | undefined,
): Promise<void> {
  const { root, configs, pool, cache, results } = context;
  const router = (context.router ??= new Router(pool, cache));
  const top = file && !context.options.config ? dirname(file) : root;
  const known = new Set(LANGUAGE_NAMES);
  const findUnknown = () => names.filter((name) => !known.has(name.toLowerCase()));

  for await (const sample of listSamples(context, top, names)) {
    try {
      const folder = await configs.folderAt(dirname(sample));
      if (folder.exclusion) continue;
      const resolve = await configs.resolverFor(folder);
      const settings = resolve(folder.prefix + posix.basename(relativeTo(root, sample)));
      for (const name of await router.listPluginLanguages(sample, settings)) known.add(name);
    } catch (error) {
      // What a broken config or a missing plugin would know, nobody can say. Its files report it.
      if (error instanceof ConfigError || error instanceof UserError) return;
      throw error;
    }
    if (findUnknown().length === 0) return;
  }

  const others = router.find(top)
    ? "nor the project's Prettier knows"
    : "nor a Prettier plugin has";
  for (const name of findUnknown()) {
    const nearest = nearestName(name, known);
    const problem = `${file ? '"languages"' : "--languages"} has "${name}", a language that neither jscheck ${others}.`;
    const hint = nearest
      ? `Did you mean ${nearest}?`
      : `Install Prettier and the plugin for it, or choose from: ${[...known].join(", ")}.`;
    results.fail(new UserError({ problem, hint }), file && relativeTo(root, file));
  }
}

/**
 * Absolute paths whose configs may name a plugin, likeliest first. In a monorepo that may be the
 * config of any package, whether or not this run has one of its files.
 */
async function* listSamples(context: RunContext, top: string, names: string[]) {
  const { root, cwd, repository, results } = context;
  yield* names.map((name) => join(top, `any.${name}`));
  const paths = repository
    ? (await listAll(repository)).map(({ path }) => path)
    : [...results.checked, relativeTo(root, join(cwd, "any"))];
  const files = paths.map((path) => join(root, path)).filter((path) => isWithin(top, path));
  yield* new Map(files.map((path) => [dirname(path) + extname(path), path])).values();
}
