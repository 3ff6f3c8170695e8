/** Pairs up runs of `*`, `_` and `~`, and nests the spans that they make. */
import { Char } from "../../text/char.ts";
import { Class, classOf } from "../characters.ts";
import { MAX_DEPTH, Span } from "../tree.ts";

/** A run of one mark. Pairing uses it up from the end that faces its partner. */
export interface Run {
  mark: number;
  start: number;
  end: number;
  canOpen: boolean;
  canClose: boolean;
}

export function createRun(text: string, start: number, end: number): Run {
  const mark = text.charCodeAt(start);
  const previous = start === 0 ? Char.Space : text.charCodeAt(start - 1);
  const next = end === text.length ? Char.Space : text.charCodeAt(end);
  const before = classOf(previous);
  const after = classOf(next);
  let opens = after === Class.Word || (after === Class.Punctuation && before !== Class.Word);
  let closes = before === Class.Word || (before === Class.Punctuation && after !== Class.Word);
  if (mark !== Char.Tilde) {
    // Beyond the specification, Prettier lets emphasis face a tilde: `a**~~b~~**c`.
    opens ||= next === Char.Tilde;
    closes ||= previous === Char.Tilde;
  }
  const isStrict = mark === Char.Underscore;
  const canOpen = opens && (!isStrict || before !== Class.Word || !closes);
  const canClose = closes && (!isStrict || after !== Class.Word || !opens);
  return { mark, start, end, canOpen, canClose };
}

/**
 * The outermost spans, once those that the runs make have taken in the others. Where emphasis and
 * strikethrough overlap, the kind that goes first wins.
 */
export function resolveRuns(runs: Run[], spans: Span[], tildesGoFirst: boolean): Span[] {
  if (runs.length < 2) return spans;
  const tildes = runs.filter((run) => run.mark === Char.Tilde);
  let made: Span[];
  if (tildes.length === 0) {
    made = pair(runs, []);
  } else {
    const others = runs.filter((run) => run.mark !== Char.Tilde);
    const first = pair(tildesGoFirst ? tildes : others, []);
    made = first.concat(pair(tildesGoFirst ? others : tildes, first));
  }
  return made.length === 0 ? spans : nest(spans.concat(made).sort((a, b) => a.start - b.start));
}

/** No pair crosses the edge of one of the `settled` spans. */
function pair(runs: readonly Run[], settled: readonly Span[]): Span[] {
  const made: Span[] = [];
  const edges = settled
    .flatMap(({ start, innerEnd }) => [
      { offset: start, opens: true },
      { offset: innerEnd, opens: false },
    ])
    .sort((a, b) => b.offset - a.offset);
  const scopes = [new Openers()];
  for (const run of runs) {
    while (edges.length > 0 && edges[edges.length - 1].offset < run.start) {
      if (edges.pop()!.opens) scopes.push(new Openers());
      else scopes.pop();
    }
    scopes[scopes.length - 1].offer(run, made);
  }
  return made;
}

class Openers {
  private readonly runs: Run[] = [];
  /** By sort of closer: how many runs, from the first on, are known not to fit it. */
  private readonly floors = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

  offer(run: Run, made: Span[]): void {
    const { runs, floors } = this;
    while (run.canClose && run.start < run.end) {
      const sort =
        (run.mark === Char.Asterisk ? 6 : 0) + (run.canOpen ? 3 : 0) + (lengthOf(run) % 3);
      let index = runs.length - 1;
      while (index >= floors[sort] && !fit(runs[index], run)) index--;
      if (index < floors[sort]) {
        floors[sort] = runs.length;
        break;
      }
      const opener = runs[index];
      made.push(join(opener, run));
      runs.length = opener.start < opener.end ? index + 1 : index;
      for (let each = 0; each < floors.length; each++) floors[each] = Math.min(floors[each], index);
    }
    if (run.canOpen && run.start < run.end) runs.push(run);
  }
}

function lengthOf(run: Run): number {
  return run.end - run.start;
}

/** The specification's rule of three, which Prettier applies to what is left of each run. */
function fit(opener: Run, closer: Run): boolean {
  if (opener.mark !== closer.mark) return false;
  if (!opener.canClose && !closer.canOpen) return true;
  return lengthOf(closer) % 3 === 0 || (lengthOf(opener) + lengthOf(closer)) % 3 !== 0;
}

function join(opener: Run, closer: Run): Span {
  const used = Math.min(2, lengthOf(opener), lengthOf(closer));
  const kind = opener.mark === Char.Tilde ? "strikethrough" : used === 2 ? "strong" : "emphasis";
  const span = new Span(kind, opener.end - used, closer.start + used, opener.end, closer.start);
  opener.end -= used;
  closer.start += used;
  return span;
}

function nest(sorted: readonly Span[]): Span[] {
  const outermost: Span[] = [];
  const around: Span[] = [];
  for (const span of sorted) {
    while (around.length > 0 && around[around.length - 1].end <= span.start) around.pop();
    const parent = around.at(-1);
    if (!parent) outermost.push(span);
    else if (parent.children.length === 0) parent.children = [span];
    else (parent.children as Span[]).push(span);
    if (around.push(span) > MAX_DEPTH) throw new RangeError("The text is nested too deeply.");
  }
  return outermost;
}
