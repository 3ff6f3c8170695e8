import { listEdits, type Edit } from "../../report/edits.ts";
import { fingerprint } from "../../report/problems.ts";
import type { Report } from "../../report/report.ts";
import type { LineMap } from "../line-map.ts";
import { codeBlock } from "./markdown.ts";

const MAX_BODY_LENGTH = 65_536;

/** A review comment that offers to replace some lines of the pull request. */
export interface Suggestion {
  path: string;
  firstLine: number;
  /** The lines that it replaces, without their line breaks. */
  lines: string[];
  body: string;
  /** Hidden in the body, for a later run to find. It stays the same when the lines move. */
  marker: string;
}

export function listSuggestions(report: Report, lineMap: LineMap): Suggestion[] {
  const outputs = new Set(report.outputs.map(({ path }) => path));
  return report.files.flatMap(({ path, diff }) => {
    if (diff === undefined || outputs.has(path)) return [];

    return listEdits(diff)
      .filter(canBeSuggested)
      .map((edit) => {
        const place = lineMap({ path, line: edit.line });
        const marker = `<!-- jscheck:${fingerprint(JSON.stringify([edit.removed, edit.added]))} -->`;
        const replacement = edit.added.map((line) => `${withoutBreak(line)}\n`).join("");
        const body = `${codeBlock("suggestion", replacement)}${marker}`;
        const lines = edit.removed.map(withoutBreak);
        return { path: place.path, firstLine: place.line, lines, body, marker };
      })
      .filter(({ body }) => body.length <= MAX_BODY_LENGTH);
  });
}

/** A suggestion replaces the text of lines. It has no way to change how they end. */
function canBeSuggested({ removed, added, standsAlone }: Edit): boolean {
  const textOf = (lines: string[]) => JSON.stringify(lines.map(withoutBreak));
  return standsAlone && removed.length > 0 && textOf(removed) !== textOf(added);
}

function withoutBreak(line: string): string {
  return line.replace(/\r?\n?$/, "");
}

/**
 * Whether the suggestion's lines are all within one hunk of the file's diff in the pull request,
 * which is all that the API accepts, and still hold the text that it was made for.
 */
export function fitsPatch({ firstLine, lines }: Suggestion, patch: string): boolean {
  return patch.split(/(?<=\n)(?=@@ )/).some((hunk) => {
    const [header, ...body] = hunk.split("\n");
    const offset = firstLine - Number(/\+(\d+)/.exec(header)?.[1]);
    const shown = body.filter((line) => line.startsWith("+") || line.startsWith(" "));
    return lines.every((line, index) => {
      const shownLine = shown[offset + index];
      return shownLine !== undefined && withoutBreak(shownLine.slice(1)) === line;
    });
  });
}
