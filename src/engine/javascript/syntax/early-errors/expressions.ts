import {
  Type,
  type Node,
  type ObjectExpression,
  type PrivateIdentifier,
  type PropertyKey,
  type RegExpLiteral,
  type UnaryExpression,
} from "../nodes.ts";
import { findRegexError } from "../regex/parse.ts";
import { fail } from "../tokenizer/scanner.ts";
import { forEachChild } from "../walk.ts";
import { checkAccessorParameters, checkFunction } from "./functions.ts";
import { checkName, checkWritableName, forEachTarget } from "./names.ts";
import { Allow, type Checker } from "./state.ts";

function demand(checker: Checker, right: Allow, node: Node, reason: string): void {
  if (!(checker.allowed & right)) fail(reason, node.start);
}

export function checkExpression(checker: Checker, first: Node): void {
  // The long side of a chain is a loop.
  let node = first;
  for (let left = checkChainLink(checker, node); left; left = checkChainLink(checker, node)) {
    node = left;
  }
  if (node !== first) return checker.visit(node);

  switch (node.type) {
    case Type.Identifier:
      if (node.name === "arguments") {
        demand(checker, Allow.Arguments, node, "A field or static block has no `arguments`.");
      }
      return checkName(checker, node);
    case Type.PrivateIdentifier:
      return checkPrivateName(checker, node);
    case Type.StringLiteral:
    case Type.NumericLiteral:
      return checkLegacyOctal(checker, node);
    case Type.RegExpLiteral:
      return checkRegex(node);
    case Type.Super:
      return;
    case Type.ObjectExpression:
      return checkObject(checker, node);
    case Type.AssignmentExpression:
      checkTarget(checker, node.left);
      return checker.visit(node.right);
    case Type.UpdateExpression:
      return checkTarget(checker, node.argument);
    case Type.MetaProperty:
      if (node.meta.name === "new") {
        demand(checker, Allow.NewTarget, node, "`new.target` is outside a function.");
      } else if (!checker.isModule) {
        fail("`import.meta` needs a module.", node.start);
      }
      return;
    case Type.UnaryExpression:
      if (node.operator === "delete") checkDelete(checker, node);
      break;
    case Type.AwaitExpression:
      demand(
        checker,
        Allow.Await,
        node,
        "`await` needs the body of an async function or a module.",
      );
      break;
    case Type.YieldExpression:
      demand(checker, Allow.Yield, node, "Parameters cannot contain `yield`.");
      break;
    case Type.NewExpression:
      if ((node.callee as Node).type === Type.Super) fail("`new super` is invalid.", node.start);
      break;
    case Type.TSTypeAssertion:
    case Type.TSInstantiationExpression:
    case Type.TSExportAssignment:
      return checker.visit(node.expression);
    case Type.JSXAttribute:
      // A backslash in an attribute's string is no escape.
      if (node.value?.type === Type.StringLiteral) return;
      break;
    default:
      // The types of TypeScript come last, and hold no code.
      if (node.type >= Type.TSAsExpression) return;
  }
  forEachChild(node, checker.visit);
}

/** Checks all of a chain's link but its long side, and returns that. Null for any other node. */
function checkChainLink(checker: Checker, node: Node): Node | null {
  switch (node.type) {
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      checker.visit(node.right);
      return node.left;
    case Type.MemberExpression: {
      const isPrivate = node.property.type === Type.PrivateIdentifier;
      if (node.computed || isPrivate) checker.visit(node.property);
      if (node.object.type === Type.Super) {
        demand(checker, Allow.SuperProperty, node, "`super` is outside a method.");
        if (isPrivate) fail("`super` has no private names.", node.property.start);
      }
      return node.object;
    }
    case Type.ConditionalExpression:
      checker.visit(node.test);
      checker.visit(node.consequent);
      return node.alternate;
    case Type.CallExpression:
      for (let index = 0; index < node.arguments.length; index++)
        checker.visit(node.arguments[index]);
      if (node.callee.type === Type.Super) {
        const reason = "`super()` is outside the constructor of a class that extends another.";
        demand(checker, Allow.SuperCall, node, reason);
      }
      return node.callee;
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
    case Type.TSNonNullExpression:
      return node.expression;
    default:
      return null;
  }
}

/** The left side of an assignment, or of a `for … in` or `for … of`. */
export function checkTarget(checker: Checker, pattern: Node): void {
  const check = (target: Node) => {
    if (target.type === Type.Identifier) checkWritableName(checker, target);
    if (target.type === Type.CallExpression) fail("A call cannot be assigned to.", target.start);
    checker.visit(target);
  };
  forEachTarget(pattern, check, checker.visit);
}

function checkPrivateName(checker: Checker, { name, start }: PrivateIdentifier): void {
  if (!checker.privateNames.some((names) => names.has(name))) {
    fail(`No class around this declares \`#${name}\`.`, start);
  }
}

function checkRegex({ pattern, regexFlags, start }: RegExpLiteral): void {
  const cause = findRegexError(pattern, regexFlags);
  if (cause) fail(`This regular expression is invalid: ${cause}.`, start);
}

function checkLegacyOctal(checker: Checker, node: Node): void {
  if (!checker.isStrict) return;
  if (node.type === Type.NumericLiteral && /^0\d/.test(node.raw!)) {
    fail("Strict mode does not allow a number with a leading zero. Octal is `0o17`.", node.start);
  }
  if (node.type === Type.StringLiteral && node.raw!.includes("\\")) {
    if (/\\(?:[1-9]|0\d)/.test(node.raw!.replaceAll("\\\\", "_"))) {
      fail("Strict mode does not allow an octal escape. Use `\\x` or `\\u`.", node.start);
    }
  }
}

function checkDelete(checker: Checker, { argument, start }: UnaryExpression): void {
  if (checker.isStrict && argument.type === Type.Identifier) {
    fail("Strict mode does not allow deleting a variable.", start);
  }
  const member = argument.type === Type.ChainExpression ? argument.expression : argument;
  if (member.type === Type.MemberExpression && member.property.type === Type.PrivateIdentifier) {
    fail("A private field cannot be deleted.", start);
  }
}

type Keyed = { key: PropertyKey; computed: boolean };

export function checkKey(checker: Checker, { key, computed }: Keyed): void {
  if (computed) checker.visit(key);
  else checkLegacyOctal(checker, key);
}

/** The key of `a: …` or `"a": …`. */
export function plainKeyOf({ key, computed }: Keyed): string | undefined {
  if (computed) return undefined;
  if (key.type === Type.Identifier) return key.name;
  return key.type === Type.StringLiteral ? key.value : undefined;
}

function checkObject(checker: Checker, node: ObjectExpression): void {
  let hasPrototype = false;
  for (const property of node.properties) {
    if (property.type === Type.SpreadElement) {
      checker.visit(property.argument);
      continue;
    }
    const { key, value, kind } = property;
    checkKey(checker, property);
    if (value.type === Type.FunctionExpression && (property.method || kind !== "init")) {
      if (kind !== "init") checkAccessorParameters(kind, value);
      checkFunction(checker, value, Allow.SuperProperty);
      continue;
    }
    if (!property.shorthand && plainKeyOf(property) === "__proto__") {
      if (hasPrototype) fail("An object can set `__proto__` only once.", key.start);
      hasPrototype = true;
    }
    checker.visit(value);
  }
}
