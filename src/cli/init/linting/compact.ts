/** Writes what each file should get as few lines: sets, then rules, then overrides for the rest. */
import { isDeepStrictEqual as isSame } from "node:util";
import type { ConfigOverride } from "../../../config/types.ts";
import {
  COVERED_BY_COMPILER,
  defaultSeverityOf,
  OWN_RULES,
  QUIET_UNUSED_VARS,
  RULE_NAMES,
  type RuleName,
} from "../../../engine/javascript/lint/catalog.ts";
import { levelInSets, type SetName } from "../../../engine/javascript/lint/sets.ts";
import type { LintSettings, RuleSetting } from "../../../engine/javascript/lint/settings.ts";
import { type GlobFinder, type Selection, sizeOf, toOverrideGlobs } from "./globs.ts";
import type { Access, Wish } from "./translate.ts";

/** Files that are treated alike. */
export interface Kind {
  rules: Wish["rules"];
  /** Only those that we would not know by ourselves. */
  globals: Map<string, Access>;
  isTypeScript: boolean;
  paths: string[];
}

export interface Written {
  lint: LintSettings;
  overrides: ConfigOverride[];
}

/** One thing that a config can say, such as a rule's setting. */
interface Question<Value> {
  /** Undefined where it does not matter. */
  wanted(kind: Kind): Value | undefined;
  /** What holds if the config is silent. */
  unsaid(kind: Kind): Value;
  /** Whether an override can put `later` in place of `earlier`. */
  canReplace?(earlier: Value, later: Value): boolean;
  write(settings: Draft, value: Value): void;
}

interface Draft {
  extends?: SetName[];
  rules?: Record<string, RuleSetting>;
  globals?: Record<string, Access>;
}

const RULES = RULE_NAMES.filter((name) => !OWN_RULES.includes(name));
const ADDING_SETS: SetName[] = ["recommended", "typescript", "react-hooks"];

/** What an empty config gives, for the files that no config of ESLint's is about. */
export function defaultRules(isTypeScript: boolean): Wish["rules"] {
  const settings = RULES.map((name) => [name, unsaidSetting(name, [], isTypeScript)]);
  return Object.fromEntries(settings.filter(([, setting]) => setting !== "off"));
}

/** "none" is tried as a whole, since it is shortest when it stands at the top level. */
export function compact(kinds: Kind[], finder: GlobFinder): Written {
  const choices = ADDING_SETS.reduce<SetName[][]>(
    (all, set) => [...all, ...all.map((sets) => [...sets, set])],
    [[]],
  );
  const plain = write(kinds, choices, finder);
  const fromNothing = write(
    kinds,
    [...choices.map((sets): SetName[] => ["none", ...sets]), ...choices],
    finder,
  );
  return JSON.stringify(fromNothing).length < JSON.stringify(plain).length ? fromNothing : plain;
}

function write(kinds: Kind[], choices: SetName[][], finder: GlobFinder): Written {
  const setsOf = new Map(kinds.map((kind) => [kind, chooseSets(kind, choices)]));
  const writer = new Writer(kinds, finder);
  for (const set of ["none" as const, ...ADDING_SETS]) {
    writer.answer<boolean>({
      wanted: (kind) => setsOf.get(kind)!.includes(set),
      unsaid: () => false,
      canReplace: (earlier) => !earlier,
      write: (settings) => (settings.extends ??= []).push(set),
    });
  }
  for (const name of RULES) {
    writer.answer<RuleSetting>({
      wanted: ({ rules }) => rules[name] ?? "off",
      unsaid: (kind) => unsaidSetting(name, setsOf.get(kind)!, kind.isTypeScript),
      // A level alone keeps the earlier options.
      canReplace: (earlier, later) =>
        typeof earlier !== "object" || typeof later === "object" || later === "off",
      write: (settings, setting) => ((settings.rules ??= {})[name] = setting),
    });
  }
  for (const name of new Set(kinds.flatMap(({ globals }) => [...globals.keys()]))) {
    writer.answer<Access | "unsaid">({
      wanted: ({ rules, globals }) =>
        globals.get(name) ?? (rules["no-undef"] ? "unsaid" : undefined),
      unsaid: () => "unsaid",
      canReplace: (_, later) => later !== "unsaid",
      write: (settings, access) => ((settings.globals ??= {})[name] = access as Access),
    });
  }
  return writer.finish();
}

/** Those that leave the fewest rules to be named. */
function chooseSets({ rules, isTypeScript }: Kind, choices: SetName[][]): SetName[] {
  const costOf = (sets: SetName[]) =>
    sets.filter((set) => set !== "none").length +
    RULES.filter((name) => !isSame(unsaidSetting(name, sets, isTypeScript), rules[name] ?? "off"))
      .length;
  return choices.reduce((best, sets) => (costOf(sets) < costOf(best) ? sets : best));
}

function unsaidSetting(name: RuleName, sets: SetName[], isTypeScript: boolean): RuleSetting {
  const level = levelInSets(name, sets, isTypeScript);
  if (level) return level;
  if (name === "no-unused-vars") return ["warn", QUIET_UNUSED_VARS];
  const severity = defaultSeverityOf(name);
  if (!severity || (isTypeScript && COVERED_BY_COMPILER.has(name))) return "off";
  return severity === "error" ? "error" : "warn";
}

/** No two overrides say different things about a file, so their order does not matter. */
class Writer {
  private readonly top: Draft = {};
  private readonly overrides = new Map<Selection, { matched: Set<string>; settings: Draft }>();
  private readonly selections = new Map<string, Selection>();
  private readonly kinds: Kind[];
  private readonly finder: GlobFinder;

  constructor(kinds: Kind[], finder: GlobFinder) {
    this.kinds = kinds;
    this.finder = finder;
  }

  /** Tries silence and each wanted value at the top level, and keeps the shortest. */
  answer<Value>(question: Question<Value>): void {
    const { wanted, unsaid, canReplace = () => true } = question;
    const values = this.kinds
      .map(wanted)
      .filter(
        (value, index, all): value is Value =>
          value !== undefined && all.findIndex((other) => isSame(other, value)) === index,
      );

    const attempts = [undefined, ...values].flatMap((top) => {
      if (top !== undefined && values.some((value) => value !== top && !canReplace(top, value)))
        return [];
      const exceptions = values.flatMap((value) => {
        const allowed = this.kinds.filter((kind) => isSame(wanted(kind) ?? value, value));
        const wrong = allowed.filter(
          (kind) => wanted(kind) !== undefined && !isSame(top ?? unsaid(kind), value),
        );
        return wrong.length > 0 ? { value, selection: this.select(wrong, allowed) } : [];
      });
      const costs = exceptions.map(
        ({ selection }) => 1 + (this.overrides.has(selection) ? 0 : 3 + sizeOf(selection)),
      );
      return {
        top,
        exceptions,
        cost: costs.reduce((sum, cost) => sum + cost, top === undefined ? 0 : 1),
      };
    });
    const { top, exceptions } = attempts.reduce((best, next) =>
      next.cost < best.cost ? next : best,
    );

    if (top !== undefined) question.write(this.top, top);
    for (const { value, selection } of exceptions) {
      if (!this.overrides.has(selection))
        this.overrides.set(selection, { matched: this.finder.match(selection), settings: {} });
      question.write(this.overrides.get(selection)!.settings, value);
    }
  }

  finish(): Written {
    const overrides = [...this.overrides].map(([{ files, excludeFiles }, { settings }]) => ({
      files: toOverrideGlobs(files),
      ...(excludeFiles && { excludeFiles: toOverrideGlobs(excludeFiles) }),
      lint: shorten(settings),
    }));
    return {
      lint: shorten(this.top),
      overrides: overrides.filter(({ files }) => files.length > 0),
    };
  }

  /** An override that is already there serves, if it fits. */
  private select(wanted: Kind[], allowed: Kind[]): Selection {
    const others = this.kinds.filter((kind) => !allowed.includes(kind));
    for (const [selection, { matched }] of this.overrides) {
      const isMatched = (path: string) => matched.has(path);
      if (
        wanted.every(({ paths }) => paths.every(isMatched)) &&
        !others.some(({ paths }) => paths.some(isMatched))
      )
        return selection;
    }
    const key = this.kinds.map((kind) => [wanted.includes(kind), allowed.includes(kind)]).join();
    if (!this.selections.has(key)) {
      const [wantedPaths, otherPaths] = [wanted, others].map(
        (kinds) => new Set(kinds.flatMap(({ paths }) => paths)),
      );
      this.selections.set(
        key,
        this.finder.select(
          (path) => wantedPaths.has(path),
          (path) => !otherPaths.has(path),
        ),
      );
    }
    return this.selections.get(key)!;
  }
}

function shorten(settings: Draft): LintSettings {
  const { globals } = settings;
  const isList = globals && Object.values(globals).every((access) => access === "readonly");
  return isList ? { ...settings, globals: Object.keys(globals) } : settings;
}
