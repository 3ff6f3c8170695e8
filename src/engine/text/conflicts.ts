const MESSAGE = "A merge conflict was left unresolved here.";
export const RESOLVE_CONFLICT =
  "Keep the right lines, and delete the <<<<<<<, ======= and >>>>>>> lines.";

interface Conflict {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** It has its opening, middle and closing marker. */
  isWhole: boolean;
}

/** The first marker line of each conflict, and of each remnant of one. */
export function findConflicts(text: string): Conflict[] {
  const conflicts: Conflict[] = [];
  let seen = "";
  for (const { 0: line, 1: marker, index } of text.matchAll(
    /^\ufeff?(<{7}|={7}$|>{7})(?: .*)?$/gm,
  )) {
    if (marker[0] === "<" || seen === "") {
      conflicts.push({ start: index, end: index + line.length, message: MESSAGE, isWhole: false });
      seen = "";
    }
    seen += marker[0];
    if (marker[0] !== ">") continue;
    conflicts.at(-1)!.isWhole = seen.startsWith("<=");
    seen = "";
  }
  // A row of equals signs alone is more often a heading's underline.
  return conflicts.filter(({ start }) => text[start] !== "=" || text.includes("\n>>>>>>>", start));
}
