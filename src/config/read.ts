/** From a config file to a value, whatever its format. Each parser loads only when it is needed. */
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { type DecodedText, decodeText, UnreadableText } from "../support/encoding.ts";
import { describeCause } from "../support/system-error.ts";
import { isManifestName } from "./file-names.ts";

/** A config that cannot be used. Only the files that it applies to are held up. */
export class ConfigError extends Error {
  /** Absolute. */
  readonly file: string;
  readonly hint: string | undefined;

  constructor(file: string, cause: string, hint?: string) {
    super(cause);
    this.file = file;
    this.hint = hint;
  }
}

const MODULE_EXTENSION = /^\.[cm]?[jt]s$/;

export function readConfigText(file: string): DecodedText {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    if (error instanceof UnreadableText) throw new ConfigError(file, error.message, error.hint);
    throw new ConfigError(file, `The file cannot be read: ${describeCause(error)}.`);
  }
}

/** An empty file gives `{}`. A package manifest gives its `key`, and undefined if it has none. */
export async function readConfigValue(file: string, key: string): Promise<unknown> {
  if (isManifestName(basename(file))) return readManifestKey(file, key);
  return (await parse(file, readConfigText(file))) ?? {};
}

/** A broken manifest is a broken config only if it seems to hold one. */
async function readManifestKey(file: string, key: string): Promise<unknown> {
  let text = "";
  try {
    const content = readConfigText(file);
    text = content.text;
    if (!text.includes(key)) return undefined;
    return ((await parse(file, content)) as Record<string, unknown>)[key] || undefined;
  } catch (error) {
    if (new RegExp(`"${key}"\\s*:\\s*\\{`).test(text)) throw error;
    return undefined;
  }
}

async function parse(file: string, content: DecodedText): Promise<unknown> {
  const extension = extname(file).toLowerCase();
  const text = content.text.replace(/\r\n?/g, "\n");
  if (text.trim() === "") return undefined;
  try {
    if (MODULE_EXTENSION.test(extension)) {
      return await (await import("./loaders.ts")).loadModule(file, content);
    }
    if (extension === ".toml") return { ...(await import("smol-toml")).parse(text) };
    if (extension.startsWith(".json")) return await parseJson(text);
    // A name such as .prettierrc stands for either, and YAML would misread comments in JSON.
    if (/^\s*(\{|\/[/*])/.test(text)) {
      return await parseJson(text).catch(async (error: unknown) => {
        if (/^\s*(\{\s*)?["/]/.test(text) && !/(^|\s)#/.test(text)) throw error;
        return parseYaml(file, text);
      });
    }
    return await parseYaml(file, text);
  } catch (error) {
    throw error instanceof ConfigError ? error : new ConfigError(file, describeFault(error));
  }
}

/** Takes comments and trailing commas too. */
async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return (await import("json5")).default.parse(text);
  }
}

async function parseYaml(file: string, text: string): Promise<unknown> {
  return (await import("./loaders.ts")).loadYaml(file, text);
}

function describeFault(error: unknown): string {
  const message = describeCause(error);
  const json = /^JSON5: (.*) at (\d+):(\d+)$/s.exec(message);
  if (json) return `The JSON is broken at line ${json[2]}, column ${json[3]}: ${json[1]}.`;
  return message.replace(/^YAML Error in .*\n/, "The YAML is broken: ").split("\nRequire stack")[0];
}
