/** What a run would make of an editor's unsaved text. It takes the run's own path to its result. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { LineRange } from "../git/changed-lines.ts";
import { findRepository, type Repository } from "../git/repository.ts";
import type { Failure, Step } from "../report/report.ts";
import { UserError } from "../support/user-error.ts";
import { type EditableFinding, fileFinding } from "./check/outcome.ts";
import { findSources, type Source } from "./check/sources.ts";
import {
  checkContent,
  checkSources,
  explainRefusal,
  formatSource,
  refuseIfTooBig,
  unsafeResult,
} from "./check/step.ts";
import { relativeTo, type RunContext } from "./context.ts";
import { closeContext, openContext } from "./open-context.ts";
import type { RunOptions } from "./options.ts";
import { Pool } from "./pool/pool.ts";
import { Results } from "./results.ts";
import { resolveLinksAbove } from "./select/choose.ts";
import { dropIgnored } from "./select/select.ts";

export interface BufferPlace {
  /** Absolute. The file need not exist. */
  file: string;
  /** The editor's folder that holds it, which stands in for the top of a repository outside git. */
  workspace: string | undefined;
}

type Work<Result> = (context: RunContext, source: Source) => Promise<Result>;

/** No call rejects: a failure goes to `onFailure`, and the text comes back as it is. */
export class Buffers {
  private readonly options: RunOptions;
  private readonly onFailure: (failure: Failure) => void;
  private readonly pool = new Pool(1);
  private readonly repositories = new Map<string, Promise<Repository | undefined>>();
  private latest: Promise<unknown> = Promise.resolve();

  constructor(options: RunOptions, onFailure: (failure: Failure) => void) {
    this.options = options;
    this.onFailure = onFailure;
  }

  async check(place: BufferPlace, text: string): Promise<EditableFinding[]> {
    const findings = await this.checkSteps(place, text, ["format", "lint"]);
    // A text that cannot be formatted safely may still be linted.
    return findings[0]?.rule === "unsafe-format"
      ? [findings[0], ...(await this.checkSteps(place, text, ["lint"]))]
      : findings;
  }

  /** One pass, with no diff: this is what a save waits for. */
  async format(place: BufferPlace, text: string): Promise<string> {
    const formatted = await this.withSource(
      place,
      { only: ["format"] },
      async ({ root }, { path, treatment }) => {
        refuseIfTooBig(text.length);
        const { type, options, templates } = treatment.settings;
        const result = await formatSource(
          this.pool,
          { path, text, type, options, templates },
          treatment.route,
          join(root, path),
        );
        if (result.kind === "refused") throw unsafeResult(result.refusal, type!);
        return result.kind === "formatted" ? result.text : text;
      },
    );
    return formatted ?? text;
  }

  /** As `--lines` would, had these lines changed. */
  formatLines(place: BufferPlace, text: string, first: number, last: number): Promise<string> {
    return this.rewrite(place, text, ["format"], [{ first, last }]);
  }

  /** As `--write` would. */
  fix(place: BufferPlace, text: string): Promise<string> {
    return this.rewrite(place, text, ["format", "lint"]);
  }

  /** Puts the result for the file as it is on disk in the cache, where a hook will find it. */
  async remember(place: BufferPlace): Promise<void> {
    if (!existsSync(place.file)) return;
    await this.withSource(place, {}, (context, source) => checkSources(context, [source]));
  }

  close(): void {
    this.pool.close();
  }

  private async checkSteps(place: BufferPlace, text: string, only: Step[]) {
    const findings = await this.withSource(
      place,
      { only },
      async (context, source): Promise<EditableFinding[] | undefined> => {
        const settings = { ...source.treatment.settings, withEdits: true };
        const withEdits = { ...source, treatment: { ...source.treatment, settings } };
        try {
          return (await checkText(context, withEdits, text))?.verdict.findings;
        } catch (error) {
          const finding = explainRefusal(error);
          if (finding) return [finding];
          if (!(error instanceof UserError) || !only.includes("format")) throw error;
          return [fileFinding("unsafe-format", error.message, error.hint ?? "")];
        }
      },
    );
    return findings ?? [];
  }

  private async rewrite(
    place: BufferPlace,
    text: string,
    only: Step[],
    lines?: LineRange[],
  ): Promise<string> {
    const checked = await this.withSource(place, { only, write: true }, (context, source) =>
      checkText(context, source, text, lines),
    );
    return checked?.fix?.after.toString() ?? text;
  }

  /** One at a time, so that the project's Prettier is idle when it has to be started anew. */
  private withSource<Result>(place: BufferPlace, changes: RunOptions, work: Work<Result>) {
    const result = this.latest.then(() => this.openAndRun(place, changes, work));
    this.latest = result;
    return result;
  }

  /** The configs are read anew each time, which takes a millisecond and is never out of date. */
  private async openAndRun<Result>(
    { file: given, workspace }: BufferPlace,
    changes: RunOptions,
    work: Work<Result>,
  ): Promise<Result | undefined> {
    const options = { ...this.options, ...changes };
    const results = new Results(workspace ?? dirname(given), options);
    let path: string | undefined;
    try {
      const file = resolveLinksAbove(given);
      const repository = await this.repositoryOf(dirname(file));
      const root = (results.root =
        repository?.root ?? dirname(resolveLinksAbove(workspace ? join(workspace, "file") : file)));
      path = relativeTo(root, file);
      this.pool.hosts?.dropOutdated();
      const context = openContext({
        root,
        repository,
        cwd: process.cwd(),
        options,
        results,
        pool: this.pool,
      });
      const [source] = await findSources(
        context,
        await dropIgnored(context, [{ path, blob: undefined }]),
      );
      if (!source || (await isMinifiedOutput(context, file))) return undefined;
      const result = await work(context, source);
      closeContext(context);
      return result;
    } catch (error) {
      const finding = explainRefusal(error);
      results.fail(
        finding ? new UserError({ problem: finding.message, hint: finding.hint }) : error,
        path,
      );
      return undefined;
    } finally {
      for (const failure of results.failures) this.onFailure(failure);
    }
  }

  private repositoryOf(folder: string): Promise<Repository | undefined> {
    if (!existsSync(folder) && dirname(folder) !== folder)
      return this.repositoryOf(dirname(folder));
    // An editor that git has started, for a commit message, inherits that git's variables.
    const env = {
      ...process.env,
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_INDEX_FILE: undefined,
    };
    if (!this.repositories.has(folder))
      this.repositories.set(
        folder,
        findRepository(folder, env).catch(() => undefined),
      );
    return this.repositories.get(folder)!;
  }
}

/** What is typed and never saved stays out of the cache. */
function checkText(context: RunContext, source: Source, text: string, lines?: LineRange[]) {
  const content = {
    kind: "bytes",
    bytes: Buffer.from(text),
    forbidsCrlf: async () => false,
  } as const;
  return checkContent({ ...context, cache: undefined }, source, content, lines);
}

async function isMinifiedOutput({ configs }: RunContext, file: string): Promise<boolean> {
  if (configs.loaded.every(({ minify }) => minify.length === 0)) return false;
  const roles = await (await import("./minify/inspect.ts")).findMinifyRoles(configs, file);
  return roles.some(({ role }) => role === "output");
}
