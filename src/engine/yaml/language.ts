import { hardline } from "../doc/doc.ts";
import type { Language, LanguageContext } from "../text/language.ts";
import { findDifference } from "./difference.ts";
import { printStream } from "./print/documents.ts";
import { parseStream } from "./syntax/stream.ts";
import type { Stream } from "./tree.ts";

/** Their tools read either language, and one that is written as JSON stays JSON. */
const JSON_OR_YAML_FILE = /(?:^|[/\\])\.(?:prettier|stylelint|lintstaged)rc$/;
const PRAGMA = /^\s*#[^\S\n]*@(\w+)[^\S\n]*(?:\n|$)/;

function mayBeJson({ filepath }: LanguageContext): boolean {
  return filepath !== undefined && JSON_OR_YAML_FILE.test(filepath);
}

export const yaml: Language<Stream> = {
  parse: (text, { filepath }) => parseStream(text, filepath),

  print(stream, context) {
    const json = mayBeJson(context) ? context.embed(stream.text, "json") : undefined;
    return json ? [json, hardline] : printStream(stream, context.options);
  },

  findDifference(before, after, context) {
    if (mayBeJson(context) && context.isSameEmbedded(before.text, after.text, "json")) return;
    return findDifference(before, after);
  },

  pragmas: {
    has: (text, names) => names.includes(PRAGMA.exec(text)?.[1] ?? ""),
    insert(formatted) {
      const rest = formatted.trimStart();
      const needsGap = rest !== "" && !/^(?:---|\.\.\.)\s/.test(rest);
      return `# @format\n${needsGap ? "\n" : ""}${rest}`;
    },
  },
};
