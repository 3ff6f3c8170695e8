/** Guesses the language of pasted text. */
import { createFormatter } from "../engine/format.ts";
import { ParseError } from "../engine/text/errors.ts";
import { type LanguageId, LANGUAGES } from "./languages.ts";

/** The signs are looked for in this many characters. */
const OPENING_LENGTH = 2000;

const SCRIPT_KEYWORD =
  /^(?:import|export|const|let|var|function|class|interface|enum|type|namespace|declare|if|for|while|switch|try|do)\s/;
const STYLE_RULE = /^(?:@[a-z-]+\s|[$@][\w-]+:|(?:[^{};=(]|:[\w-]+\()+\{\s*[\w$@.&-][^=(]*:)/;
const GRAPHQL_OPENING =
  /^(?:["{]|(?:query|mutation|subscription|fragment|schema|type|input|scalar|directive|extend)\b)/;
const YAML_ENTRY = /^(?:---|(?:- +)?[\w"'./-]+:(?:\s|$))/;
const MARKDOWN_LINE = /^(?:#{1,6} \S|```|===|[*+>-] |\d+\. |\|)|\]\(http/m;
/** As opposed to a second YAML document, whose first line would have a colon. */
const FRONT_MATTER_THEN_PROSE = /^---\s[^]*?\n---\s+[^\s:][^\n:]*(?:\n|$)/;

/**
 * Much that is not meant as a script parses as one (`a: 1`), and a broken script parses as
 * Markdown. So any other language has to show a sign of itself, and to parse.
 */
export function detectLanguage(code: string): LanguageId {
  if (isJsonData(code)) return "json";
  const opening = code.slice(0, OPENING_LENGTH);
  const start = opening.replace(/^(?:\s|\/\*[^]*?\*\/|\/\/.*|#[ !].*)*/, "");
  const hasStatements = SCRIPT_KEYWORD.test(start) || /[;{] *$/m.test(start);
  const parses = (language: LanguageId) => reachOf(code, language) === Infinity;

  if (FRONT_MATTER_THEN_PROSE.test(opening)) return "markdown";
  const isYaml = YAML_ENTRY.test(start) && parses("yaml");
  if (isYaml && !hasStatements) return "yaml";
  const script = findBestScript(code);
  if (script.reach === Infinity && !/^[*+-] /.test(start)) return script.language;
  if (/^[{[]\s*["{[/]/.test(start)) return "json";
  if (isYaml) return "yaml";

  const candidates: LanguageId[] = [];
  if (GRAPHQL_OPENING.test(start)) candidates.push("graphql");
  if (STYLE_RULE.test(start) && !SCRIPT_KEYWORD.test(start)) candidates.push(dialectOf(opening));
  const hasFence = /^```/m.test(opening) && !SCRIPT_KEYWORD.test(start);
  if (hasFence || (MARKDOWN_LINE.test(opening) && !hasStatements)) candidates.push("markdown");
  return candidates.find(parses) ?? script.language;
}

function isJsonData(code: string): boolean {
  try {
    return typeof JSON.parse(code) === "object";
  } catch {
    return false;
  }
}

function dialectOf(sheet: string): LanguageId {
  if (/@[\w-]+:/.test(sheet)) return "less";
  return /\$[\w-]|@(?:use|mixin|include)\b|^\s*\/\//m.test(sheet) ? "scss" : "css";
}

/** If neither parses, the one that got further has the error that helps more. */
function findBestScript(code: string): { language: LanguageId; reach: number } {
  let best = { language: "js" as LanguageId, reach: -1 };
  for (const language of ["js", "ts", "tsx"] as const) {
    const reach = reachOf(code, language);
    if (reach > best.reach) best = { language, reach };
    if (reach === Infinity) break;
  }
  return best;
}

/** The offset of the first syntax error, or Infinity. */
function reachOf(code: string, language: LanguageId): number {
  try {
    createFormatter({ filepath: LANGUAGES[language].file }).parse(code);
    return Infinity;
  } catch (error) {
    if (error instanceof ParseError) return error.offset;
    throw error;
  }
}
