/** Whether a file is formatted at all, and as what. */
import {
  isCheckedByDefault,
  isGeneratedName,
  isTurnedOn,
  type Languages,
} from "../../config/languages.ts";
import { fileTypeOf, fileTypeOfParser, isOwn, type OwnFileType } from "../../engine/languages.ts";
import type { ParserName } from "../../engine/text/options.ts";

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
  /** The `parser` option for the file. Asked only if it matters, since a config may be broken. */
  parser(): ParserName | undefined;
}

export function findCoverage({ name, languages, isNamed, parser }: Request): Coverage {
  const hasOptedIn = languages !== undefined && languages.length > 0;
  const isDefault = isCheckedByDefault(name);
  if ((hasOptedIn || !isDefault) && isGeneratedName(name)) return { reason: "generated" };

  const byName = fileTypeOf(name);
  const isWanted = ({ language }: OwnFileType) =>
    isTurnedOn(languages, language) ||
    (language === "json" && isNamed) ||
    (isDefault && ["javascript", "typescript", "json"].includes(language));
  const mayBeChecked = isOwn(byName) ? isWanted(byName) : hasOptedIn && !byName;
  const chosen = mayBeChecked ? parser() : undefined;
  const type = chosen ? fileTypeOfParser(chosen) : byName;
  if (!isOwn(type)) return { reason: "unknown" };
  return isWanted(type) ? { type } : { reason: "off", language: type.language };
}
