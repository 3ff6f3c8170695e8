import type {
  Expression,
  Identifier,
  MemberExpression,
  Range,
  Statement,
  VariableDeclaration,
} from "../../syntax/nodes.ts";
import type { Jump } from "./analysis/control-flow.ts";
import type { Frame } from "./analysis/frame.ts";
import { Variable } from "./analysis/variable.ts";
import type { CompressOptions, CompressWarning } from "./options.ts";
import type { Rule, RuleBook } from "./rule.ts";

/** What the code around an expression does with it. */
export enum Use {
  Value,
  /** Only whether it is truthy matters. */
  Test,
  Discarded,
  Callee,
  /** It must stay the kind of node it is: a target, a link of `a?.b.c`, or what `delete` removes. */
  Reference,
}

/** The jump that running off the end of a statement amounts to, if there is one. */
export type Exit = Jump | null;

/** The cases of a switch share one scope, and a function's body shares its parameters'. */
export type ListKind = "function" | "block" | "case";

/** What the input was seen to do. A rewrite writes newer syntax only where the input has it. */
export interface InputTraits {
  isModule: boolean;
  hasArrows: boolean;
  hasLet: boolean;
  hasShorthands: boolean;
  hasNullish: boolean;
  hasOptionalChains: boolean;
  hasLogicalAssignment: boolean;
  hasBareCatch: boolean;
  /** A module in an import cycle could call its functions before any of it has run. */
  canBeReentered: boolean;
  /** A function may get hold of itself through `arguments.callee`. */
  usesCallee: boolean;
  /** It may give every object a setter or a read-only property. */
  touchesObjectPrototype: boolean;
}

/** Rules that undo each other must not loop for ever. */
const MAX_RULES_IN_A_ROW = 12;
const MAX_LIST_TURNS = 4;

/** One run of the compressor, and the place in the program that it has reached. */
export class Context {
  readonly options: CompressOptions;
  readonly input: InputTraits;
  readonly rules: RuleBook;
  readonly warnings = new Map<string, CompressWarning>();
  variables: Variable[];
  /** The targets of the writes that nothing reads afterwards. */
  readonly deadWrites = new Set<Identifier>();
  /** Of the variables' `members`, those that are called, and those that are assigned to. */
  readonly methodCalls = new Set<MemberExpression>();
  readonly memberWrites = new Set<MemberExpression>();
  /** The declarations of the variables that have `members`. */
  readonly objectHolders = new Set<VariableDeclaration>();
  round = 0;
  /** How many rewrites this round has made. */
  changes = 0;

  frame: Frame;
  /** Inside a `try` statement of the current function. */
  isInTry = false;
  /** Inside a loop of the current function. */
  isInLoop = false;
  /** The variables that inlined code needs declared in this function. Null where none can be. */
  newVariables: Identifier[] | null = null;
  /** How many statements and expressions enclose this place. */
  depth = 0;
  /** What holds the list that the rules for lists are looking at. */
  listKind: ListKind = "function";
  /** The links of the chains that are being visited, and how each is used. */
  readonly links: Expression[] = [];
  readonly linkUses: Use[] = [];

  constructor(
    options: CompressOptions,
    rules: RuleBook,
    input: InputTraits,
    variables: Variable[],
    frame: Frame,
  ) {
    this.options = options;
    this.rules = rules;
    this.input = input;
    this.variables = variables;
    this.frame = frame;
  }

  get keepsNames(): boolean {
    return this.options.keepFnames !== false || this.options.keepClassnames !== false;
  }

  /** Code may move into or out of a scope here, since a name that gets in the way can change. */
  get mayCrossScopes(): boolean {
    return !this.frame.isSealed && !this.keepsNames;
  }

  /** `return undefined` takes a turn of the event loop more than `return` does. */
  get awaitsReturnValue(): boolean {
    return this.frame.isAsync && this.frame.isGenerator;
  }

  /** Applies the rules for this node, whose children are done, until none fits. */
  simplify(node: Expression, use: Use): Expression {
    return this.applyRules(node, use);
  }

  simplifyStatement(node: Statement, exit: Exit): Statement {
    return this.applyRules(node, exit);
  }

  /** Applies the rules for lists in turn, until none fits. */
  simplifyList(body: Statement[], exit: Exit, kind: ListKind): Statement[] {
    const { lists } = this.rules;
    const limit = lists.length * MAX_LIST_TURNS;
    for (let step = 0, idle = 0; idle < lists.length && step < limit && body.length > 0; step++) {
      this.listKind = kind;
      const result = lists[step % lists.length](body, this, exit);
      idle++;
      if (result === undefined) continue;
      body = result;
      idle = 0;
      this.noteChange();
    }
    return body;
  }

  noteChange(): void {
    this.changes++;
    this.frame.needsVisit = true;
  }

  warn({ start }: Range, message: string): void {
    this.warnings.set(`${start} ${message}`, { message, start });
  }

  createVariable(name: string, like: Variable): Variable {
    const variable = new Variable(name, like.kind);
    variable.owner = like.owner;
    this.variables.push(variable);
    like.owner?.variables.push(variable);
    return variable;
  }

  private applyRules<N extends Expression | Statement, Place>(node: N, place: Place): N {
    for (let count = 0; count < MAX_RULES_IN_A_ROW; count++) {
      const rules = this.rules.byType[node.type] as unknown as Rule<N, N, Place>[];
      let result: N | undefined;
      for (let index = 0; result === undefined && index < rules.length; index++) {
        result = rules[index](node, this, place);
      }
      if (result === undefined) break;
      node = result;
      this.noteChange();
    }
    return node;
  }
}
