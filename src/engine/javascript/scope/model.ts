/**
 * What `analyzeScopes` finds. It describes the tree as it was at that moment: after a rewrite, run
 * the analysis again.
 */
import type { Expression, Identifier, JSXIdentifier, Node, Type } from "../syntax/nodes.ts";

/* eslint-disable @typescript-eslint/no-unused-vars -- Merged declarations must repeat `T`. */
declare module "../syntax/nodes/base.ts" {
  interface BaseNode<T extends Type> {
    /** The scope that this node opens, once scopes are analyzed. */
    scope: Scope | null;
  }

  interface NamedNode<T extends Type> {
    /** What this name declares or refers to, once scopes are analyzed. Null for a key or label. */
    binding: Binding | null;
  }
}
/* eslint-enable @typescript-eslint/no-unused-vars */

export enum ScopeKind {
  /** Above the program's own scope. It holds the names that the file never declares. */
  Global,
  /** A script's top level, whose names other scripts can see. */
  Script,
  Module,
  /** The parameters, and the body's names too unless the body has a `Body` scope. */
  Function,
  /** The value of a class field. Its node is the PropertyDefinition. */
  Field,
  StaticBlock,
  Namespace,
  /**
   * The body of a function or `catch` whose parameters hold code or types, which cannot see the
   * body's names: `(a = b) => { let b; }`. A name in it may not repeat a name of its parent.
   */
  Body,
  /** A function expression's own name. It is the parent of that function's scope. */
  FunctionName,
  /** A class's heritage and members. It holds a class expression's own name. */
  Class,
  /** A block, a `for` or a `switch`'s cases. Only one that declares something has a scope. */
  Block,
  /** The parameter, and the body's names too unless the body has a `Body` scope. */
  Catch,
  With,
  Enum,
  /** Type parameters, `infer` names, a mapped type's key, or the parameters of a signature. */
  Type,
}

export class Scope {
  readonly kind: ScopeKind;
  readonly node: Node;
  readonly parent: Scope | null;
  readonly children: Scope[] = [];
  /** In the order of their first declarations. */
  readonly bindings = new Map<string, Binding>();
  /** The nearest scope, this one included, that runs as a unit: `Global` to `Namespace`. */
  readonly functionScope: Scope;
  isStrict: boolean;
  /** There is a direct `eval` here or in a scope below, so every binding here is pinned. */
  containsEval = false;
  /** On a function scope: its code, or an arrow's in it, has `this`, `super` or `new.target`. */
  usesThis = false;
  /** The same for the `arguments` object. */
  usesArguments = false;

  constructor(kind: ScopeKind, node: Node, parent: Scope | null) {
    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.functionScope = kind <= ScopeKind.Namespace ? this : parent!.functionScope;
    this.isStrict = parent !== null && parent.isStrict;
    parent?.children.push(this);
  }
}

export type BindingKind =
  | "global"
  | "arguments"
  | "var"
  | "let"
  | "const"
  | "using"
  | "parameter"
  | "catch"
  | "import"
  | "function"
  /** A class declaration: one binding for its names outside and inside the class. */
  | "class"
  /** The own name of a function expression, and of a class expression. */
  | "function-name"
  | "class-name"
  | "enum"
  | "enum-member"
  | "namespace"
  /** An interface or a type alias. */
  | "type"
  | "type-parameter";

/** In TypeScript, one name can mean up to three things. These are bits. */
export enum Meaning {
  Value = 1,
  Type = 2,
  Namespace = 4,
  Any = 7,
}

/** A name in a scope. Two identifiers are the same variable when their bindings are identical. */
export class Binding {
  /** The scope's map keeps the key that the name had during the analysis. */
  name: string;
  /** Of the first declaration. Look at them all when there are several: `var f; function f() {}` */
  readonly kind: BindingKind;
  readonly scope: Scope;
  /** Empty for a global and for `arguments`. */
  declarations: Declaration[] = [];
  /** By rising `order`. */
  references: Reference[] = [];
  meanings = 0;
  /** How many of the references read, and how many write. An initializer is a write. */
  reads = 0;
  writes = 0;
  /** Something other than an initializer writes to it. */
  isReassigned = false;
  /** A reference sits in another function scope. */
  isCaptured = false;
  /** Other modules can read it. */
  isExported = false;
  /** Its declaration also names the export, as in `export const a = 1`. */
  isNameExported = false;
  /**
   * Its name and its declarations must stay, and its value is unknown: `eval` or `with` can see it,
   * or it is entangled with another binding, as in `catch (e) { var e; }`.
   */
  isPinned = false;
  /**
   * It may be renamed, but its declarations must stay and its value is unknown, because it is more
   * than one variable, or has another way in:
   * - a sloppy function in a block, and the `var` that it sets (Annex B);
   * - a parameter and a `var` in a `Body` scope: `(a, get = () => a) => { var a; }`;
   * - a class declaration that is assigned to, whose inner name stays as it was;
   * - a parameter that `arguments` mirrors.
   */
  isAliased = false;

  constructor(name: string, kind: BindingKind, scope: Scope) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
  }
}

export interface Declaration {
  readonly node: Identifier;
  readonly kind: BindingKind;
  /** The VariableDeclarator, function, class, CatchClause, import specifier or the like. */
  readonly owner: Node;
  /**
   * Where it is written. For a hoisted name that is below the binding's scope, and no scope on the
   * way may declare the same name: `{ let a; var a; }` is an error.
   */
  readonly scope: Scope;
  readonly order: number;
}

export interface Reference {
  readonly node: Identifier | JSXIdentifier;
  readonly scope: Scope;
  readonly isRead: boolean;
  readonly isWrite: boolean;
  /** The write of `let a = 1`, `let [a] = b` or `for (let a of b)`. Its node is the declared one. */
  readonly isInitializer: boolean;
  /** The expression whose very value is written, in `a = value` and `let a = value`. Else null. */
  readonly value: Expression | null;
  readonly meaning: Meaning;
  /** A `with` object or a sloppy `eval` may supply the name before the binding is reached. */
  isDynamic: boolean;
  /**
   * Rises through the tree in source order, across references and declarations, except that what
   * is assigned to, or declared as a variable or class, comes after its value.
   */
  readonly order: number;
}
