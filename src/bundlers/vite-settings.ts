/** Turns Vite's own minifier off for scripts, and knows which of its builds it would have minified. */

interface BuildConfig {
  minify?: unknown;
  cssMinify?: unknown;
  lib?: unknown;
  ssr?: unknown;
}

interface UserConfig {
  build?: BuildConfig;
  environments?: Record<string, { build?: BuildConfig }>;
}

export interface ViteEnvironment {
  name: string;
  config: { consumer: "client" | "server" };
}

/** Under Rollup and Rolldown nothing is ever told to it, and every build is minified. */
export class ViteSettings {
  isLibrary = false;
  private isServerBuild = false;
  private given: UserConfig = {};

  /** Returns what Vite is to merge into the user's config. */
  takeOver(workerPlugins: () => object[], config: UserConfig) {
    const environments = Object.entries(config.environments ?? {});
    this.given = { build: { ...config.build }, environments: {} };
    for (const [name, { build }] of environments) {
      this.given.environments![name] = { build: { ...build } };
    }
    const withOwnMinifier = environments.filter(([, { build }]) => build?.minify);
    return {
      // Left unset, `cssMinify` would follow `minify`.
      build: { minify: false, cssMinify: config.build?.cssMinify ?? true },
      environments: Object.fromEntries(
        withOwnMinifier.map(([name]) => [name, { build: { minify: false } }]),
      ),
      worker: { plugins: workerPlugins },
    };
  }

  remember({ build }: { build: BuildConfig }): void {
    this.isLibrary = Boolean(build.lib);
    this.isServerBuild = Boolean(build.ssr);
  }

  /** Code for a server stays readable unless `build.minify` asks. Vite 5 has no environments. */
  wantsMinifying(environment: ViteEnvironment | undefined): boolean {
    if (!(environment ? environment.config.consumer === "server" : this.isServerBuild)) return true;
    const own = environment && this.given.environments?.[environment.name]?.build?.minify;
    return Boolean(own ?? this.given.build?.minify);
  }
}
