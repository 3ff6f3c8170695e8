import {
  type Expression,
  type Identifier,
  type JSXIdentifier,
  type Node,
  type Program,
  Type,
} from "../syntax/nodes.ts";
import { Binding, type BindingKind, Meaning, type Reference, Scope, ScopeKind } from "./model.ts";

/** What a reference does. These are bits. */
export enum Access {
  Read = 1,
  Write = 2,
  Update = 3,
  Initialize = 6,
}

/** Records scopes, declarations and references as the walk meets them. */
export class ScopeBuilder {
  readonly globalScope: Scope;
  scope: Scope;
  /** Resolved after the walk, when every hoisted name is known. */
  readonly references: Reference[] = [];
  /** The sloppy functions declared in blocks. */
  readonly blockFunctions = new Set<Binding>();
  /** The scopes in which a direct `eval` is called. */
  readonly evalScopes: Scope[] = [];
  hasWith = false;
  /** The conditional type in whose `extends` clause the walk is. */
  inferScope: Scope | null = null;
  private order = 0;
  private readonly collect: readonly (Node[] | undefined)[] | undefined;

  constructor(program: Program, collect: readonly (Node[] | undefined)[] | undefined) {
    this.scope = this.globalScope = new Scope(ScopeKind.Global, program, null);
    this.collect = collect;
  }

  /** Every node passes through here once, before its children. */
  enter(node: Node, parent: Node | null): void {
    node.parent = parent;
    // `binding` and `scope` are one field.
    (node as Identifier).binding = null;
    if (this.collect !== undefined) this.collect[node.type]?.push(node);
  }

  open(kind: ScopeKind, node: Exclude<Node, Identifier | JSXIdentifier>): Scope {
    return (node.scope = this.scope = new Scope(kind, node, this.scope));
  }

  refer(
    node: Identifier | JSXIdentifier,
    access: Access,
    meaning: Meaning,
    value: Expression | null,
  ): void {
    this.references.push({
      node,
      scope: this.scope,
      isRead: (access & Access.Read) !== 0,
      isWrite: (access & Access.Write) !== 0,
      isInitializer: access === Access.Initialize,
      value,
      meaning,
      isDynamic: false,
      order: this.order++,
    });
  }

  declare(node: Identifier, kind: BindingKind, owner: Node, meaning: Meaning): Binding {
    const { name } = node;
    const home = kind === "var" ? variableScopeOf(this.scope) : this.scope;
    let binding = home.bindings.get(name) ?? repeatedParameter(home, name);
    if (binding === undefined) {
      binding = new Binding(name, kind, home);
      home.bindings.set(name, binding);
    }
    const declaration = { node, kind, owner, scope: this.scope, order: this.order++ };
    // A literal is allocated at its size; a first `push` would reserve room for 16 more.
    if (binding.declarations.length === 0) binding.declarations = [declaration];
    else binding.declarations.push(declaration);
    binding.meanings |= meaning;
    if (home !== this.scope && pinCatchParameter(name, this.scope, home)) binding.isPinned = true;
    // `var arguments;` still holds the object, and any other declaration hides it by its name.
    if (name === "arguments") binding.isPinned = true;
    if (home.kind === ScopeKind.Module || home.kind === ScopeKind.Namespace) {
      markExport(binding, owner);
    }
    node.binding = binding;
    return binding;
  }

  /** Notes a `this`, `super` or `new.target`. */
  useThis(): void {
    for (let scope = this.scope.functionScope; !scope.usesThis;) {
      scope.usesThis = true;
      if (!isArrowScope(scope)) break;
      scope = scope.parent!.functionScope;
    }
  }

  useEval(): void {
    this.evalScopes.push(this.scope);
    this.useThis();
  }
}

export function isArrowScope(scope: Scope): boolean {
  return scope.node.type === Type.ArrowFunctionExpression;
}

/** Where a `var` written in `scope` lives. */
export function variableScopeOf(scope: Scope): Scope {
  const { functionScope } = scope;
  while (scope !== functionScope) {
    if (scope.kind === ScopeKind.Body && scope.parent === functionScope) break;
    scope = scope.parent!;
  }
  return scope;
}

/** The parameter that a declaration in a `Body` scope repeats. The two share one binding. */
export function repeatedParameter(home: Scope, name: string): Binding | undefined {
  if (home.kind !== ScopeKind.Body) return undefined;
  const parameter = home.parent!.bindings.get(name);
  if (parameter !== undefined) parameter.isAliased = true;
  return parameter;
}

/** In `catch (e) { var e = 1; }`, one identifier declares the `var` and writes the parameter. */
function pinCatchParameter(name: string, from: Scope, home: Scope): boolean {
  let isEntangled = false;
  for (let scope = from; scope !== home; scope = scope.parent!) {
    const shadow = scope.bindings.get(name);
    if (shadow !== undefined) shadow.isPinned = isEntangled = true;
  }
  return isEntangled;
}

function markExport(binding: Binding, owner: Node): void {
  const statement = owner.type === Type.VariableDeclarator ? owner.parent! : owner;
  const holder = statement.parent!.type;
  if (holder === Type.ExportNamedDeclaration) binding.isExported = binding.isNameExported = true;
  else if (holder === Type.ExportDefaultDeclaration) binding.isExported = true;
}
