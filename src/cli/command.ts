/** What a file in commands/ exports. One table serves parsing, help, completion and JSCHECK_*. */
import { toKebabCase } from "../support/words.ts";

export interface Flag {
  /** A boolean also takes `--no-NAME`. */
  readonly type: "boolean" | "string" | "number";
  readonly describe: string;
  /** One letter. */
  readonly alias?: string;
  readonly choices?: readonly string[];
  /** May be given several times, and is then an array. Otherwise the last one wins. */
  readonly repeatable?: boolean;
  /** For a string flag that may also stand alone, as `--source-map` does. It is then "". */
  readonly optionalValue?: boolean;
  /** The heading it is listed under in the help. */
  readonly group?: string;
}

/** Keyed in camel case: `printWidth` is `--print-width` and `JSCHECK_PRINT_WIDTH`. */
export type FlagTable = Readonly<Record<string, Flag>>;

type ScalarOf<F extends Flag> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : { boolean: boolean; string: string; number: number }[F["type"]];

/** A flag that was not given is absent. Defaults belong to the code that acts on it. */
export type FlagValues<Table extends FlagTable> = {
  -readonly [Name in keyof Table]?: Table[Name] extends { repeatable: true }
    ? ScalarOf<Table[Name]>[]
    : ScalarOf<Table[Name]>;
};

export interface Invocation<Table extends FlagTable = FlagTable> {
  flags: FlagValues<Table>;
  positionals: string[];
  /** The flags whose values came from JSCHECK_* variables. */
  fromEnvironment: ReadonlySet<string>;
}

export interface Command<Table extends FlagTable = FlagTable> {
  flags: Table;
  /** Without this the command takes none. */
  positionals?: { name: string; describe: string; min?: number; max?: number };
  examples?: [command: string, explanation: string][];
  /** Resolves to the exit code. What it throws is printed: see errors.ts. */
  run(invocation: Invocation<Table>): Promise<number>;
}

/** A command with a grammar of its own. It gets its arguments untouched, `--help` included. */
export interface RawCommand {
  runRaw(args: string[]): Promise<number>;
}

export function defineCommand<const Table extends FlagTable>(command: Command<Table>): Command {
  return command as unknown as Command;
}

export function variableNameOf(flag: string): string {
  return `JSCHECK_${toKebabCase(flag).replaceAll("-", "_").toUpperCase()}`;
}
