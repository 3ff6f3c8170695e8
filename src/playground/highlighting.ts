/** CodeMirror's grammar for each of our languages. They only color the text. */
import { cssLanguage } from "@codemirror/lang-css";
import { jsxLanguage, tsxLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { jsonLanguage } from "@codemirror/lang-json";
import { lessLanguage } from "@codemirror/lang-less";
import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import { sassLanguage } from "@codemirror/lang-sass";
import { yamlFrontmatter, yamlLanguage } from "@codemirror/lang-yaml";
import { type Language, StreamLanguage } from "@codemirror/language";
import { type LanguageId, languageOfFile } from "./languages.ts";

const GRAPHQL_TOKENS = Object.entries({
  comment: /#.*/,
  string: /"(?:[^"\\]|\\.)*"?/,
  number: /-?\d[\d.eE+-]*/,
  keyword:
    /(?:query|mutation|subscription|fragment|on|type|interface|union|enum|input|scalar|schema|directive|extend|implements)\b(?!\s*:)/,
  atom: /(?:true|false|null)\b|\$\w+/,
  meta: /@\w+/,
  typeName: /[A-Z]\w*/,
  propertyName: /\w+/,
}).map(([name, pattern]) => ({ name, pattern: new RegExp(`^(?:${pattern.source})`) }));

/** The published grammar would bring all of graphql-js with it. */
const graphqlLanguage = StreamLanguage.define({
  startState: () => ({ isInBlockString: false }),
  token(stream, state) {
    if (state.isInBlockString || stream.match('"""')) {
      state.isInBlockString = !stream.match(/^.*?(?<!\\)"""/);
      if (state.isInBlockString) stream.skipToEnd();
      return "string";
    }
    const token = GRAPHQL_TOKENS.find(({ pattern }) => stream.match(pattern));
    if (!token) stream.next();
    return token?.name ?? null;
  },
});

function grammarOfFence(word: string): Language | null {
  const language = languageOfFile(`code.${word === "typescript" ? "ts" : word}`);
  return language ? GRAMMARS[language] : null;
}

const looseJsonLanguage = jsxLanguage.configure({ top: "SingleExpression" });

export const GRAMMARS: Record<LanguageId, Language> = {
  js: jsxLanguage,
  ts: typescriptLanguage,
  tsx: tsxLanguage,
  json: jsonLanguage,
  jsonc: looseJsonLanguage,
  json5: looseJsonLanguage,
  "json-stringify": jsonLanguage,
  css: cssLanguage,
  scss: sassLanguage,
  less: lessLanguage,
  markdown: yamlFrontmatter({
    content: markdown({ base: markdownLanguage, codeLanguages: grammarOfFence }),
  }).language,
  yaml: yamlLanguage,
  graphql: graphqlLanguage,
};
