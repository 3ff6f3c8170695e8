/** The one table of which file is in which language. It loads no parser and no printer. */
import type { Language } from "./text/language.ts";
import type { ParserName } from "./text/options.ts";

/** The code of each folder, loaded on demand. */
export const LOADERS = {
  css: async () => (await import("./css/language.ts")).css,
  javascript: async () => (await import("./javascript/language.ts")).javascript,
  json: async () => (await import("./json/language.ts")).json,
  graphql: async () => (await import("./graphql/language.ts")).graphql,
  yaml: async () => (await import("./yaml/language.ts")).yaml,
  markdown: async () => (await import("./markdown/language.ts")).markdown,
} satisfies Record<string, () => Promise<Language>>;

export type Folder = keyof typeof LOADERS;

export interface FileType {
  /** As in the config's `languages`. */
  language: string;
  parser: string;
  /** Absent for a language that Prettier has and we do not. */
  folder: string | undefined;
}

export interface OwnFileType extends FileType {
  parser: ParserName;
  folder: Folder;
}

interface Row extends FileType {
  /** With a leading `*` an ending, and otherwise a whole name. Apart by spaces. */
  files: string;
  /** What a fence may call it, besides its endings. */
  words: string;
}

function row(language: string, parser: string, folder: string, files: string, words = ""): Row {
  return { language, parser, folder: folder || undefined, files, words };
}

/** The names are those that Prettier knows. Where two rows have one, the first wins. */
const ROWS: readonly Row[] = [
  row(
    "javascript",
    "babel",
    "javascript",
    `*.js *.mjs *.cjs *.jsx *._js *.bones *.es *.es6 *.gs *.jake *.javascript *.jsb *.jscad *.jsfl
     *.jslib *.jsm *.jspre *.jss *.njs *.pac *.sjs *.ssjs *.xsjs *.xsjslib *.wxs *.start.frag
     *.end.frag Jakefile start.frag end.frag`,
    "node",
  ),
  row(
    "typescript",
    "typescript",
    "javascript",
    "*.ts *.mts *.cts *.tsx",
    "typescript typescriptreact",
  ),
  row(
    "json",
    "json-stringify",
    "json",
    "package.json package-lock.json composer.json *.importmap",
    "json.stringify geojson jsonl sarif topojson",
  ),
  row(
    "json",
    "json",
    "json",
    `*.json *.4DForm *.4DProject *.avsc *.geojson *.gltf *.har *.ice *.JSON-tmLanguage
     *.json.example *.mcmeta *.sarif *.slnlaunch *.tact *.tfstate *.tfstate.backup *.topojson
     *.webapp *.webmanifest *.yy *.yyp .all-contributorsrc .arcconfig .auto-changelog .babelrc
     .c8rc .htmlhintrc .imgbotconfig .jscsrc .jshintrc .jslintrc .nycrc .releaserc
     .secrets.baseline .swcrc .tern-config .tern-project .watchmanconfig`,
  ),
  row(
    "json",
    "jsonc",
    "json",
    `*.jsonc *.code-snippets *.code-workspace *.hujson *.sublime-build *.sublime-color-scheme
     *.sublime-commands *.sublime-completions *.sublime-keymap *.sublime-macro *.sublime-menu
     *.sublime-mousemap *.sublime-project *.sublime-settings *.sublime-theme *.sublime-workspace
     *.sublime_metrics *.sublime_session`,
  ),
  row("json", "json5", "json", "*.json5"),
  row("css", "css", "css", "*.css *.wxss *.pcss *.postcss"),
  row("scss", "scss", "css", "*.scss"),
  row("less", "less", "css", "*.less", "less-css"),
  row(
    "markdown",
    "markdown",
    "markdown",
    `*.md *.livemd *.markdown *.mdown *.mdwn *.mkd *.mkdn *.mkdown *.ronn *.scd *.workbook
     contents.lr README`,
    "pandoc",
  ),
  row(
    "yaml",
    "yaml",
    "yaml",
    `*.yml *.yaml *.mir *.reek *.rviz *.sublime-syntax *.syntax *.yaml-tmlanguage *.yaml.sed
     *.yml.mysql .clang-format .clang-tidy .clangd .gemrc .lintstagedrc .prettierrc .stylelintrc
     CITATION.cff glide.lock pixi.lock`,
  ),
  row("graphql", "graphql", "graphql", "*.graphql *.gql *.graphqls"),
  row("flow", "flow", "", "*.js.flow", "flow"),
  row("angular", "angular", "", "*.component.html", "angular"),
  row("html", "html", "", "*.html *.hta *.htm *.html.hl *.inc *.xht *.xhtml"),
  row("vue", "vue", "", "*.vue"),
  row("mdx", "mdx", "", "*.mdx"),
  row("mjml", "mjml", "", "*.mjml"),
  row("handlebars", "glimmer", "", "*.handlebars *.hbs", "htmlbars"),
];

export const LANGUAGE_NAMES: readonly string[] = [...new Set(ROWS.map((row) => row.language))];

let byFile: Map<string, FileType> | undefined;
let byWord: Map<string, FileType> | undefined;

function index(keysOf: (row: Row) => string[]): Map<string, FileType> {
  const types = new Map<string, FileType>();
  for (const row of ROWS.toReversed()) {
    const type = { language: row.language, parser: row.parser, folder: row.folder };
    for (const key of keysOf(row)) types.set(key, type);
  }
  return types;
}

/** Undefined for a name that Prettier does not know either. Case does not count. */
export function fileTypeOf(filepath: string): FileType | undefined {
  byFile ??= index(({ files }) => files.toLowerCase().split(/\s+/));
  const nameStart = Math.max(filepath.lastIndexOf("/"), filepath.lastIndexOf("\\")) + 1;
  const name = filepath.slice(nameStart).toLowerCase();
  let found = byFile.get(name);
  for (let dot = name.indexOf("."); !found && dot >= 0; dot = name.indexOf(".", dot + 1)) {
    found = byFile.get(`*${name.slice(dot)}`);
  }
  return found;
}

/** By the word after the backticks of a fence. */
export function fileTypeNamed(word: string): FileType | undefined {
  byWord ??= index(({ files, words }) => [
    ...(words.match(/\S+/g) ?? []),
    ...(files.match(/(?<=\*\.)\S+/g) ?? []),
  ]);
  return byWord.get(word);
}

/** By the `parser` option, which has more names for scripts than the table does. */
export function fileTypeOfParser(parser: ParserName): OwnFileType {
  const own = ROWS.find((row) => row.parser === parser && row.folder);
  const { language, folder } = own ?? ROWS[parser === "babel-ts" ? 1 : 0];
  return { language, folder: folder as Folder, parser };
}

/** For any parser, a plugin's too: "glimmer" => "handlebars", "svelte" => "svelte" */
export function languageOfParser(parser: string): string {
  return ROWS.find((row) => row.parser === parser)?.language ?? parser;
}

export function isOwn(type: FileType | undefined): type is OwnFileType {
  return type?.folder !== undefined && type.folder in LOADERS;
}

/** What a text is formatted as. With no other clue, that is JavaScript. */
export function chooseFileType(filepath = "", parser?: ParserName): OwnFileType {
  const type = parser ? fileTypeOfParser(parser) : fileTypeOf(filepath);
  return isOwn(type) ? type : fileTypeOfParser("babel");
}
