/** Whether a file is formatted at all, and as what. */
import {
  isCheckedByDefault,
  isGeneratedName,
  isTurnedOn,
  type Languages,
} from "../../config/languages.ts";
import { ConfigError } from "../../config/read.ts";
import type { FileSettings } from "../../config/settings.ts";
import { fileTypeOf, fileTypeOfParser, isOwn, type OwnFileType } from "../../engine/languages.ts";

export type Coverage =
  | { type: OwnFileType }
  /** We could format it, but `languages` does not ask for that. */
  | { type?: undefined; reason: "off"; language: string }
  | { type?: undefined; reason: "generated" | "unknown" };

export interface Request {
  /** Without its folders. */
  name: string;
  languages: Languages | undefined;
  /** Whether the command line names this very file. */
  isNamed: boolean;
  /** Asked only if it matters, since a config may be broken. */
  settings(): FileSettings;
}

export function findCoverage({ name, languages, isNamed, settings }: Request): Coverage {
  const hasOptedIn = languages !== undefined && languages.length > 0;
  const isDefault = isCheckedByDefault(name);
  if ((hasOptedIn || !isDefault) && isGeneratedName(name)) return { reason: "generated" };

  const byName = fileTypeOf(name);
  const isWanted = ({ language }: OwnFileType) =>
    isTurnedOn(languages, language) ||
    (language === "json" && isNamed) ||
    (isDefault && ["javascript", "typescript", "json"].includes(language));
  const mayBeChecked = isOwn(byName) ? isWanted(byName) : hasOptedIn && !byName;
  const chosen = mayBeChecked ? settings().format?.parser : undefined;
  const type = chosen ? fileTypeOfParser(chosen) : byName;
  if (!isOwn(type) || (mayBeChecked && !findOwnType(name, type, settings())))
    return { reason: "unknown" };
  return isWanted(type) ? { type } : { reason: "off", language: type.language };
}

/** Undefined if a parser that we lack, such as "mdx", makes the file another kind. */
export function findOwnType(name: string, type: OwnFileType, settings: FileSettings) {
  const { parser, configFile } = settings.prettier;
  if (parser === undefined || !settings.format) return type;
  if (!isCheckedByDefault(name)) return undefined;
  if (settings.formatter === "project") return type;
  throw new ConfigError(
    configFile!,
    `jscheck has no parser "${parser}".`,
    'If a plugin has it, set "formatter": "project" in the jscheck config.',
  );
}
