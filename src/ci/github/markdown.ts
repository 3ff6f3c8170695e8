/** File names, messages and code come from the pull request's author. Here they stay text. */
import { printable } from "../../support/terminal.ts";

/** Whatever can open markup, a link, a mention, an emoji or a table cell in GitHub's Markdown. */
const SPECIAL = /[&<>[\]`*~|\\$@#]|:(?=[a-z/+-]|\d+:)|(?<![^\W_])_|_(?![^\W_])|(?<=www)\./gi;

/** What opens a list, a rule or a code block at the start of a line. */
const BLOCK_OPENER = /^[-+=\s]|(?<=^\d+)[.)](?=\s)/;

export function text(value: string): string {
  const toReference = (character: string) => `&#${character.charCodeAt(0)};`;
  return printable(value).replace(SPECIAL, toReference).replace(BLOCK_OPENER, toReference);
}

export function code(value: string): string {
  return `<code>${text(value)}</code>`;
}

/** The fence is longer than any run of backticks inside, so that nothing inside can close it. */
export function codeBlock(language: string, content: string): string {
  let fence = "```";
  for (const [run] of content.matchAll(/`{3,}/g)) {
    if (run.length >= fence.length) fence = `${run}\``;
  }
  const lines = content === "" || content.endsWith("\n") ? content : `${content}\n`;
  return `${fence}${language}\n${lines}${fence}\n`;
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |\n`;
}

export function tableHead(titles: readonly string[]): string {
  return tableRow(titles) + tableRow(titles.map(() => "---"));
}
