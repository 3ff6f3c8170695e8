/** How one group of UglifyJS 2's options becomes a group of ours. */
import { OptionError } from "../engine/option-rules.ts";
import { nearestName } from "../engine/suggest.ts";

/** For each of their options: our switch of the same meaning, or a function that gives ours. */
export type OptionTable<Theirs, Ours> = {
  readonly [Name in keyof Theirs]-?:
    keyof Ours | ((value: Exclude<Theirs[Name], undefined>) => Partial<Ours>);
};

/** Is told of an option that UglifyJS 2 does not have either. It throws or warns. */
export type OnUnknown = (problem: string) => void;

export function refuse(problem: string): never {
  throw new OptionError(problem);
}

export function translate<Theirs extends object, Ours>(
  group: string,
  table: OptionTable<Theirs, Ours>,
  given: Theirs,
  onUnknown: OnUnknown,
): Partial<Ours> {
  const ours: Partial<Ours> = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(table, name)) {
      onUnknown(
        describeUnknown(
          `${group === "output" ? "an" : "a"} ${group} option`,
          name,
          Object.keys(table),
        ),
      );
    } else if (value !== undefined) {
      const rule = table[name as keyof Theirs];
      Object.assign(
        ours,
        typeof rule === "function" ? rule(value) : { [rule as string]: Boolean(value) },
      );
    }
  }
  return ours;
}

export function describeUnknown(kind: string, name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return `"${name}" is not ${kind}.${nearest === undefined ? "" : ` Did you mean "${nearest}"?`}`;
}

/** The rule for an option that we can honour only when it is off. */
export function onlyOff(name: string, advice: string): (value: unknown) => object {
  return (value) => (value ? refuse(`jscheck cannot honour the option ${name}. ${advice}`) : {});
}

/** `"a, b"` and `["a", "b"]` are the same list. */
export function toNames(option: string, value: unknown): string[] {
  if (!value) return [];
  const list: unknown[] = [value].flat();
  if (!list.every((item) => typeof item === "string")) {
    refuse(`The option ${option} takes names, in a list or separated by commas.`);
  }
  return list.flatMap((item) => item.split(/[\s,]+/)).filter((name) => name !== "");
}

export function toCount(option: string, value: unknown, minimum = 0): number {
  const count = Number(value);
  if (Number.isInteger(count) && count >= minimum) return count;
  return refuse(`The option ${option} takes a whole number, ${minimum} or more.`);
}

/** `"/^_/i"` => `/^_/i`. Undefined for text of another form. */
export function toPattern(option: string, text: string): RegExp | undefined {
  const parts = /^\/(.*)\/([a-z]*)$/s.exec(text);
  try {
    return parts ? new RegExp(parts[1], parts[2]) : undefined;
  } catch (error) {
    return refuse(`The option ${option} has a broken pattern. ${(error as Error).message}.`);
  }
}
