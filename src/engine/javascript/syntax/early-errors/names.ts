/** Reserved names, and names declared twice. */
import { Type, type Identifier, type Node } from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { STRICT_RESERVED_WORDS } from "../words.ts";
import { Allow, type Checker } from "./state.ts";

/** A "sloppy function" in a block may be declared twice. A `var` may share a "catch" name. */
export type NameKind = "var" | "lexical" | "sloppy function" | "catch" | "parameter";

export class Names {
  readonly parent: Names | null;
  /** In a "function", or a script, function declarations act as `var`. */
  readonly kind: "function" | "module" | "namespace" | "block";
  /** Also holds each `var` that passes through on the way to its function. */
  declared: Map<string, NameKind> | null = null;

  constructor(parent: Names | null, kind: Names["kind"]) {
    this.parent = parent;
    this.kind = kind;
  }
}

export function checkName(checker: Checker, { name, start }: Identifier): void {
  if (checker.isAmbient) return;
  if (checker.isStrict && STRICT_RESERVED_WORDS.has(name)) {
    fail(`Strict mode reserves \`${name}\`, so it cannot be used as a name.`, start);
  }
  if (name === "await" && !(checker.allowed & Allow.AwaitAsName)) {
    fail("`await` cannot be used as a name in a module or in async code.", start);
  }
  if (name === "yield" && !(checker.allowed & Allow.YieldAsName)) {
    fail("`yield` cannot be used as a name in a generator.", start);
  }
}

/** A name that is declared or assigned to. */
export function checkWritableName(checker: Checker, node: Identifier): void {
  checkName(checker, node);
  if (
    checker.isStrict &&
    !checker.isAmbient &&
    (node.name === "eval" || node.name === "arguments")
  ) {
    fail(`Strict mode does not let \`${node.name}\` be declared or assigned.`, node.start);
  }
}

function canShareName(earlier: NameKind, later: NameKind): boolean {
  if (later === "var") return earlier === "var" || earlier === "catch" || earlier === "parameter";
  return later === "sloppy function" && earlier === later;
}

export function declareName(checker: Checker, node: Identifier, kind: NameKind): void {
  const { name, start } = node;
  if (kind === "lexical" && name === "let" && !checker.isAmbient) {
    fail("`let` cannot be the name of a block-scoped variable.", start);
  }
  for (let names = checker.names; ; names = names.parent!) {
    const declared = (names.declared ??= new Map<string, NameKind>());
    const earlier = declared.get(name);
    if (earlier === undefined) declared.set(name, kind);
    else if (!canShareName(earlier, kind) && !isLeftToTypeScript(checker, earlier, kind)) {
      fail(`\`${name}\` is already declared in this scope.`, start);
    }
    if (kind !== "var" || names.kind !== "block") return;
  }
}

/** Two block-scoped variables never merge, but ambient ones may be repeated. */
function isLeftToTypeScript(checker: Checker, earlier: NameKind, later: NameKind): boolean {
  return checker.isTypeScript && (checker.isAmbient || earlier !== "lexical" || later !== earlier);
}

/** Calls `onTarget` for each name or member in a pattern, and `onExpression` for the rest. */
export function forEachTarget(
  pattern: Node,
  onTarget: (target: Node) => void,
  onExpression: (expression: Node) => void,
): void {
  switch (pattern.type) {
    case Type.ObjectPattern:
    case Type.ArrayPattern:
      for (const part of pattern.type === Type.ObjectPattern
        ? pattern.properties
        : pattern.elements) {
        if (part !== null) forEachTarget(part, onTarget, onExpression);
      }
      return;
    case Type.Property:
      if (pattern.computed) onExpression(pattern.key);
      return forEachTarget(pattern.value, onTarget, onExpression);
    case Type.AssignmentPattern:
      forEachTarget(pattern.left, onTarget, onExpression);
      return onExpression(pattern.right);
    case Type.RestElement:
      return forEachTarget(pattern.argument, onTarget, onExpression);
    case Type.TSParameterProperty:
      return forEachTarget(pattern.parameter, onTarget, onExpression);
    default:
      return onTarget(pattern);
  }
}

export function declarePattern(checker: Checker, pattern: Node, kind: NameKind): void {
  const declare = (target: Node) => {
    checkWritableName(checker, target as Identifier);
    declareName(checker, target as Identifier, kind);
  };
  forEachTarget(pattern, declare, checker.visit);
}
