/** From a path, a text and its settings to the formatted text, whichever formatter applies. */
import { basename } from "node:path";
import type { Languages } from "../config/languages.ts";
import type { FileSettings } from "../config/settings.ts";
import { fileTypeOf, fileTypeOfParser, isOwn } from "../engine/languages.ts";
import type { Finding } from "../report/report.ts";
import type { Cache } from "./cache.ts";
import { findOwnType } from "./check/coverage.ts";
import { formatSource, refuseIfTooBig, unsafeResult } from "./check/step.ts";
import type { Pool } from "./pool/pool.ts";
import type { Route } from "./prettier/route.ts";

export interface FormatRequest {
  /** Absolute. The file need not exist. */
  file: string;
  text: string;
  settings: FileSettings;
  /** Here they only say which templates are formatted: the file itself was asked for. */
  languages: Languages | undefined;
}

export type FormattedFile =
  | { kind: "formatted"; text: string }
  /** A syntax error, or a fault of the project's Prettier. */
  | { kind: "unparsed"; finding: Finding }
  | { kind: "unknown" };

/**
 * `pool` may serve any number of calls, also at once: it keeps the project's Prettier loaded until
 * a config, a plugin or a file that one has read changes. Rejects with a UserError, a ConfigError
 * or a LimitError.
 */
export async function formatFile(
  pool: Pool,
  { file, text, settings, languages }: FormatRequest,
  cache?: Cache,
): Promise<FormattedFile> {
  const options = settings.format;
  if (!options) return { kind: "formatted", text };
  refuseIfTooBig(text.length);
  const named = options.parser ? fileTypeOfParser(options.parser) : fileTypeOf(file);
  const type = isOwn(named) ? findOwnType(basename(file), named, settings) : undefined;

  let route: Route | undefined;
  if (!type || settings.formatter === "project") {
    pool.hosts?.dropOutdated();
    const { Router } = await import("./prettier/route.ts");
    route = await new Router(pool, cache).route({ file, type, settings, languages: "all" });
  }
  if (!type && !route) return { kind: "unknown" };
  const templates = route ? "all" : languages?.length ? languages : undefined;
  const result = await formatSource(
    pool,
    { path: file, text, type, options, templates },
    route,
    file,
  );
  if (result.kind === "refused") throw unsafeResult(result.refusal, type!);
  return result;
}
