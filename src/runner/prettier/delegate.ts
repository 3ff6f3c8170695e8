/**
 * Takes our formatter's place in a task. Tasks are synchronous and Prettier is in another process,
 * so a task ends with `Wanted` when it lacks an answer, and is run again with it.
 */
import type { Formatter, Parsed } from "../../engine/formatter.ts";
import { isStackOverflow, ParseError } from "../../engine/text/errors.ts";
import type { Route } from "./route.ts";

export interface Delegation {
  reason: Route["reason"];
  hasPlugins: boolean;
  /** Whether Prettier's result counts as stable if our engine would leave it as it is. */
  isHurried?: boolean;
  /** What Prettier makes of each text. Undefined where it fails. */
  answers: Map<string, string | undefined>;
}

export class Wanted extends Error {
  readonly text: string;

  constructor(text: string) {
    super("Prettier has not been asked about this text yet.");
    this.text = text;
  }
}

export class Delegate {
  /** With its line endings, which a parse has lost. */
  private readonly originals = new WeakMap<Parsed, string>();
  private readonly delegation: Delegation;
  private readonly own: Formatter | undefined;
  private ourResult: string | undefined;
  private metForeignCode = false;

  /** `create` makes our own formatter, if we have one for the file. */
  constructor(delegation: Delegation, create: (onSkipped: () => void) => Formatter | undefined) {
    this.delegation = delegation;
    this.own = create(() => (this.metForeignCode = true));
    if (!this.own || !delegation.hasPlugins) return;
    // A plugin may concern any embedded code, even in a language that we have never heard of.
    const { context } = this.own;
    const { embed } = context;
    context.embed = (...args) => ((this.metForeignCode = true), embed(...args));
  }

  /** A text that only Prettier can read, such as Vue or Flow, has no tree. */
  parse(text: string): Parsed {
    const parsed = this.parseOurselves(text) ?? { text, tree: undefined };
    this.originals.set(parsed, text);
    return parsed;
  }

  format(text: string, parsed: Parsed): string {
    if (this.isOurTurn && parsed.tree) {
      const formatted = this.own!.format(text, parsed);
      if (!this.metForeignCode) return (this.ourResult = formatted);
    }
    if (this.seemsStable(text, parsed)) return text;
    // `prove` has refused any later text that Prettier fails on, and the first never gets here.
    return this.ask(text) ?? text;
  }

  prove(before: Parsed, candidate: string): Parsed | string {
    const original = this.originals.get(before)!;
    if (before.tree && this.delegation.reason !== "plugin") {
      const proof = this.own!.prove(before, candidate);
      if (typeof proof !== "string") {
        this.originals.set(proof, candidate);
        return proof;
      }
      if (this.isOurTurn && candidate === this.ourResult) throw new Wanted(original);
      if (this.isOurTurn) return proof;
      // Our check cannot judge what Prettier does within code that we cannot read.
      if (!this.metForeignCode) this.own!.format(original, before);
      if (!this.metForeignCode) return proof;
    }

    const after = this.parse(candidate);
    const whole = this.ask(original)!;
    if (before.tree ? !after.tree : this.ask(candidate) === undefined) {
      return "the result does not parse";
    }
    // A part of the changes, as --lines takes, could have half of a moved line.
    const leadsThere =
      candidate === whole || [whole, this.ask(whole)].includes(this.ask(candidate) ?? "");
    return leadsThere ? after : "a part of the result would be lost";
  }

  private get isOurTurn(): boolean {
    return this.delegation.answers.size === 0;
  }

  /** Prettier's second pass would be a quarter of a commit's wait, and rarely changes a thing. */
  private seemsStable(text: string, parsed: Parsed): boolean {
    const { isHurried, answers } = this.delegation;
    if (!isHurried || !parsed.tree || answers.has(text)) return false;
    if (![...answers.values()].includes(text)) return false;
    return this.own!.format(text, parsed) === text && !this.metForeignCode;
  }

  private parseOurselves(text: string): Parsed | undefined {
    try {
      return this.own?.parse(text);
    } catch (error) {
      if (error instanceof ParseError && !isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  private ask(text: string): string | undefined {
    if (!this.delegation.answers.has(text)) throw new Wanted(text);
    return this.delegation.answers.get(text);
  }
}
