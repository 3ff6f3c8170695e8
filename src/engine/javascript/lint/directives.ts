/** Comments that steer the linter: `eslint-disable`, `jscheck-disable`, `global` and the like. */
import type { LineIndex } from "../../text/lines.ts";
import type { Comment, Range } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Problem } from "./finding.ts";
import { familyOf, readInlineRules } from "./inline-rules.ts";
import type { GlobalSetting, LintSettings, RuleSetting } from "./settings.ts";
import { SUCCESSORS } from "./successors.ts";

const DIRECTIVE =
  /\s*((?:eslint|jscheck|oxlint(?=-(?!env)))(?:-(enable|disable(?:-line|-next-line)?|env))?|globals?|exported)(?=\s|\*\/|$)/y;

const GLOBAL_SETTINGS = new Map<string | undefined, GlobalSetting>([
  ["off", "off"],
  ["true", "writable"],
  ["writable", "writable"],
  ["writeable", "writable"],
]);

/** A name in a `global` comment. */
export interface DeclaredGlobal extends Range {
  readonly setting: GlobalSetting;
}

interface Switch {
  readonly comment: Comment;
  readonly action: string;
  /** Empty for all rules. */
  readonly rules: string[];
}

export class Directives {
  /** The levels and options that comments set. Undefined if none does. */
  rules: Record<string, RuleSetting> | undefined = undefined;
  readonly declaredGlobals = new Map<string, DeclaredGlobal[]>();
  /** A script's names that other scripts use. */
  readonly exported: string[] = [];
  readonly environments: string[] = [];
  private readonly switches: Switch[] = [];
  /** Apart from the others, so that `oxlint-enable` does not end an `eslint-disable`. */
  private readonly oxlintSwitches: Switch[] = [];
  private readonly settings: LintSettings;

  constructor({ text, comments }: SourceFile, settings: LintSettings) {
    this.settings = settings;
    for (let index = 0; index < comments.length; index++) {
      const comment = comments[index];
      const match = matchDirective(text, comment);
      if (match !== null) this.read(text, comment, match);
    }
  }

  /** Drops the problems that a comment disables. They must be in source order. */
  filter(problems: Problem[], lines: LineIndex): Problem[] {
    return applySwitches(this.oxlintSwitches, applySwitches(this.switches, problems, lines), lines);
  }

  private read(text: string, comment: Comment, [whole, word, action]: RegExpExecArray): void {
    const isBlock = comment.kind === "block";
    // Prose such as `// global state` or `// eslint-disable this later` is not a directive.
    if (!isBlock && !action?.endsWith("-line") && !/^(?:jscheck|oxlint)-/.test(word)) return;
    const start = comment.start + 2 + whole.length;
    const [body] = text.slice(start, comment.end - (isBlock ? 2 : 0)).split(/\s-{2,}(?:\s|$)/, 1);

    if (action === "env") this.environments.push(...namesIn(body));
    else if (action !== undefined) {
      const switches = word.startsWith("oxlint") ? this.oxlintSwitches : this.switches;
      switches.push({ comment, action, rules: namesIn(body).flatMap(familiesOf) });
    } else if (word === "exported") this.exported.push(...namesIn(body));
    else if (word.startsWith("global")) this.readGlobals(body, start);
    else this.rules = { ...this.rules, ...readInlineRules(body, this.settings) };
  }

  private readGlobals(body: string, offset: number): void {
    for (const { 1: name, 2: word, index } of body.matchAll(/([^\s,:]+)(?:\s*:\s*([^\s,]*))?/g)) {
      const start = offset + index;
      const setting = GLOBAL_SETTINGS.get(word) ?? "readonly";
      const earlier = this.declaredGlobals.get(name) ?? [];
      this.declaredGlobals.set(name, [...earlier, { start, end: start + name.length, setting }]);
    }
  }
}

function applySwitches(switches: Switch[], problems: Problem[], lines: LineIndex): Problem[] {
  if (switches.length === 0) return problems;
  const lineOf = (offset: number) => lines.positionAt(offset).line;
  const byLine = new Map<number, Switch[]>();
  const ranged: Switch[] = [];
  for (const entry of switches) {
    if (entry.action.endsWith("-line")) {
      const line = lineOf(entry.comment.end) + (entry.action === "disable-line" ? 0 : 1);
      byLine.set(line, [...(byLine.get(line) ?? []), entry]);
    } else ranged.push(entry);
  }

  let next = 0;
  let areAllOff = false;
  const isOff = new Map<string, boolean>();
  return problems.filter(({ rule: name, start }) => {
    const rule = familyOf(name);
    for (; next < ranged.length && ranged[next].comment.start <= start; next++) {
      const { action, rules } = ranged[next];
      for (const family of rules) isOff.set(family, action === "disable");
      if (rules.length > 0) continue;
      areAllOff = action === "disable";
      isOff.clear();
    }
    if (isOff.get(rule) ?? areAllOff) return false;
    const onLine = byLine.get(lineOf(start));
    return !onLine?.some(({ rules }) => rules.length === 0 || rules.includes(rule));
  });
}

export function matchDirective(text: string, comment: Comment): RegExpExecArray | null {
  DIRECTIVE.lastIndex = comment.start + 2;
  const match = DIRECTIVE.exec(text);
  // After an empty `//`, the spaces that were skipped may have led into the next line.
  return match !== null && DIRECTIVE.lastIndex <= comment.end ? match : null;
}

/** A comment for a rule of the past holds for those that took its place. */
function familiesOf(written: string): string[] {
  return SUCCESSORS.get(written)?.map(([name]) => familyOf(name)) ?? [familyOf(written)];
}

function namesIn(list: string): string[] {
  return list.match(/[^\s,"']+/g) ?? [];
}
