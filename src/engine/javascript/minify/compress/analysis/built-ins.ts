/** What we know of the standard globals. It holds while the program leaves them as they are. */
import {
  type CallExpression,
  type MemberExpression,
  type NewExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { keyOf } from "./shapes.ts";
import { ValueType } from "./value-type.ts";
import { variableOf } from "./variable.ts";

function words(text: string): Set<string> {
  return new Set(text.split(" "));
}

export const ERROR_CONSTRUCTORS = words(
  "Error EvalError RangeError ReferenceError SyntaxError TypeError URIError",
);

/** Every engine has these. */
export const UNIVERSAL_GLOBALS = new Set([
  ...words("undefined NaN Infinity Array Boolean Date Function JSON Math Number Object RegExp"),
  ...words("String isFinite isNaN parseFloat parseInt"),
  ...words("decodeURI decodeURIComponent encodeURI encodeURIComponent"),
  ...ERROR_CONSTRUCTORS,
]);

const COLLECTIONS = words("Map Set WeakMap WeakSet");

/** An old engine lacks these, and a program may probe for them with `try`. */
export const NEWER_GLOBALS = new Set([
  ...COLLECTIONS,
  ...words("Symbol Promise Reflect Proxy ArrayBuffer DataView Float32Array Float64Array"),
  ...words("Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array"),
]);

/** Their prototypes have no getters. */
const PLAIN_PROTOTYPES = words("Array Boolean Date Error Function Number Object String");

const GETTERS = words("caller arguments __proto__");

export function builtInName(node: Node): string | undefined {
  return node.type === Type.Identifier && variableOf(node).isBuiltIn ? node.name : undefined;
}

/** "Array" for `Array.prototype`. */
export function builtInPrototypeName(node: Node): string | undefined {
  const isPrototype = node.type === Type.MemberExpression && keyOf(node) === "prototype";
  return isPrototype ? builtInName(node.object) : undefined;
}

/** `Math.max` or `Object.prototype.toString`: reading it runs no code and cannot throw. */
export function isBuiltInMember(node: MemberExpression): boolean {
  const name = builtInName(node.object);
  const isPlain =
    name === undefined
      ? PLAIN_PROTOTYPES.has(builtInPrototypeName(node.object) ?? "")
      : name !== "undefined";
  return isPlain && !GETTERS.has(keyOf(node) ?? "caller");
}

/** "Math.max" or "parseInt". */
export function builtInCalleeName({ callee }: CallExpression | NewExpression): string | undefined {
  if (callee.type !== Type.MemberExpression) return builtInName(callee);
  const owner = builtInName(callee.object);
  return owner === undefined ? undefined : `${owner}.${keyOf(callee)}`;
}

const NUMBER_FUNCTIONS = new Set([
  ...words("Number parseFloat parseInt"),
  ...[
    ...words("abs acos asin atan atan2 ceil cos exp floor log max min pow round sin sqrt tan"),
  ].map((name) => `Math.${name}`),
]);

const BOOLEAN_FUNCTIONS = words("Boolean isFinite isNaN Array.isArray");

export function builtInResultType(name: string): number {
  if (NUMBER_FUNCTIONS.has(name) || name === "Math.random") return ValueType.Number;
  if (BOOLEAN_FUNCTIONS.has(name)) return ValueType.Boolean;
  return name === "String" ? ValueType.String : ValueType.Any;
}

/** Given plain values, this call only makes a value. */
export function isHarmlessBuiltInCall(node: CallExpression | NewExpression): boolean {
  const name = builtInCalleeName(node);
  if (name === undefined) return false;
  if (ERROR_CONSTRUCTORS.has(name)) return true;
  if (node.type === Type.NewExpression) {
    const isContainer = COLLECTIONS.has(name) || name === "Object" || name === "Array";
    return isContainer && node.arguments.length === 0;
  }
  if (name === "Object.create") {
    return node.arguments.length === 1 && node.arguments[0].type === Type.NullLiteral;
  }
  return (
    NUMBER_FUNCTIONS.has(name) ||
    BOOLEAN_FUNCTIONS.has(name) ||
    name === "String" ||
    name === "Symbol" ||
    name === "Symbol.for"
  );
}
