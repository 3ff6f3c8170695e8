import type { Binding, Scope } from "../scope/model.ts";
import { LineIndex } from "../../text/lines.ts";
import type { Node, NodeOf, Range, Type } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { ActiveRule } from "./active-rules.ts";
import type { Severity } from "./catalog.ts";
import type { Directives } from "./directives.ts";
import type { Edit, Problem } from "./finding.ts";
import type { KnownGlobals } from "./known-globals.ts";

export interface Details {
  /** In place of the rule's own. */
  hint?: string;
  fix?: Edit;
  /** For a finding more or less grave than the rule's usual ones. A configured level still wins. */
  severity?: Severity;
}

/** One file, as the rules see it. */
export class Context<Options = object> {
  readonly source: SourceFile;
  readonly text: string;
  /** The program's scope. */
  readonly scope: Scope;
  readonly directives: Directives;
  readonly knownGlobals: KnownGlobals;
  readonly problems: Problem[] = [];
  /** The rule that is running. */
  active!: ActiveRule;
  private readonly nodesByType: readonly (Node[] | undefined)[];
  private readonly results = new Map<unknown, Map<unknown, unknown>>();
  private lineIndex: LineIndex | undefined = undefined;

  constructor(
    source: SourceFile,
    nodesByType: readonly (Node[] | undefined)[],
    directives: Directives,
    knownGlobals: KnownGlobals,
  ) {
    this.source = source;
    this.text = source.text;
    this.scope = source.program.scope!;
    this.nodesByType = nodesByType;
    this.directives = directives;
    this.knownGlobals = knownGlobals;
  }

  get options(): Options {
    return this.active.options as Options;
  }

  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.text));
  }

  report({ start, end }: Range, message: string, details: Details = {}): void {
    const { rule, severity, isConfigured } = this.active;
    this.problems.push({
      rule: rule.name,
      severity: isConfigured ? severity : (details.severity ?? severity),
      message,
      why: rule.why,
      hint: details.hint ?? rule.hint,
      start,
      end,
      fix: details.fix,
    });
  }

  /** The nodes of a type that the running rule lists in `types`. */
  nodesOf<T extends Type>(type: T): NodeOf<T>[] {
    return this.nodesByType[type] as NodeOf<T>[];
  }

  /** The binding of an undeclared name, if the file uses it. */
  global(name: string): Binding | undefined {
    return this.scope.parent!.bindings.get(name);
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** Runs `compute(subject)` once per file, however many rules ask. */
  once<Subject, Result>(compute: (subject: Subject) => Result, subject: Subject): Result {
    let known = this.results.get(compute);
    if (known === undefined) this.results.set(compute, (known = new Map()));
    if (!known.has(subject)) known.set(subject, compute(subject));
    return known.get(subject) as Result;
  }
}
