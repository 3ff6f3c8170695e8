/** What may come next. The states from `Operator` on are those in which a statement could end. */
export enum Expect {
  Statement,
  /** The statement that `if (…)`, `else`, a loop or the like controls. */
  Body,
  /** A statement that shares its line with a label, or the rest of one after `export`. */
  Continuation,
  /** What follows `export default`. */
  DefaultExport,
  /** The parentheses after `if`, `for`, `while`, `switch`, `catch` or `with`. */
  Header,
  Operand,
  ArrowBody,
  /** The name after a dot, which may be any word. */
  PropertyName,
  /** The name or pattern after `var`, `let` or `const`. */
  Binding,
  /** The start of a member of an object, class or object type. */
  Member,
  /** A member's name, after a star or a decorator. */
  MemberName,
  /** The words and braces of an import or export, up to the module's name. */
  ModuleClause,
  Type,

  Operator,
  /** After something that takes no operator: `var a`, `break b`, `() => {}`. */
  End,
  /** After a member's name, or a word that may yet turn out to be a modifier. */
  AfterKey,
  /** Between `function`, `class`, `interface` or the like and its body. */
  Head,
  AfterType,
}

export enum Kind {
  // Brackets
  Block,
  Object,
  Class,
  TypeMembers,
  /** The braces of `${…}` in a template, and of an expression in JSX. */
  Substitution,
  Parentheses,
  Brackets,
  /** The angle brackets of type parameters, type arguments and casts. */
  Angles,

  // Constructs that no bracket closes
  /** A statement that controls another: `if`, a loop, `try`. */
  Control,
  Case,
  Declaration,
  ModuleClause,
  /** Between `?` and `:`. */
  Conditional,
  Decorator,
  FunctionHead,
  /** That of a class, interface, enum, namespace or type alias. */
  DeclarationHead,
  Type,
  /** Between the `extends` and the `?` of a conditional type. */
  TypeTest,
  /** Between its `?` and `:`. */
  TypeBranch,
  Template,
  Jsx,
}

/** A construct that is open. Frames link to their parents, which makes them the scanner's stack. */
export class Frame {
  /** The nearest frame that is a bracket, which may be this one. */
  readonly bracket: Frame;
  /** The nearest frame that a `}` closes. */
  readonly brace: Frame;
  readonly parent: Frame;
  /** The indentation of the statements in it, counted from the bracket. */
  level: number;
  /** The keyword that it belongs to, or for parentheses one of the `Parentheses` values. */
  keyword = "";
  /** A bracket within a type. */
  holdsTypes = false;
  /** The index of the first object in parentheses. It is a pattern if an arrow follows them. */
  firstObject = -1;

  constructor(
    readonly kind: Kind,
    parent: Frame | undefined,
    /** What may come once it is closed. `Statement` ends the statement or member around it. */
    readonly after: Expect,
    /** The index of the token that opened it. */
    readonly opener: number,
  ) {
    this.parent = parent ?? this;
    this.bracket = kind <= Kind.Angles ? this : this.parent.bracket;
    this.brace = kind <= Kind.Substitution ? this : this.parent.brace;
    this.level = this.bracket === this ? 0 : this.parent.level;
  }

  /** Its content is statements or members, which a line break can end. */
  get holdsItems(): boolean {
    return this.kind === Kind.Block || this.kind === Kind.Class || this.kind === Kind.TypeMembers;
  }
}

/** The `keyword` of parentheses that are known to hold parameters. */
export const PARAMETERS = "parameters";
