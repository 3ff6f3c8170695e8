/** Keeps the names that an ES module can import from a CommonJS file. */
import { isIdentifierName } from "../../../../text/char.ts";
import {
  type Expression,
  type FunctionExpression,
  type ObjectExpression,
  type Program,
  type Range,
  Type,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { constantOf } from "../analysis/constants.ts";
import { frameOf } from "../analysis/frame.ts";
import { keyOf } from "../analysis/shapes.ts";
import { variableOf } from "../analysis/variable.ts";
import {
  assignment,
  call,
  identifier,
  literal,
  logical,
  member,
  sequenceOrNull,
  statement,
} from "../build.ts";
import { exportedPartOf, findExports, isGlobal } from "./find-exports.ts";
import { findUmdWrappers } from "./umd.ts";

/**
 * Notes what Node finds in the program. Returns what to call after the rewrites: it spells the
 * descriptors as Node needs them, and names whatever was lost in code that never runs.
 */
export function protectExports(program: Program): (() => void) | undefined {
  const before = findExports(program, "input");
  if (before.names.size + before.modules.size === 0) return undefined;
  for (const descriptor of before.descriptors) {
    const part = exportedPartOf(descriptor)!;
    // Node ignores a name that has any other kind of getter, so no mention could make up for it.
    if (keyOf(part) === "get") frameOf(part.value as FunctionExpression).isVerbatim = true;
  }
  keepUmdWrappers(program);
  return () => {
    const after = findExports(program, "output");
    after.descriptors.forEach(spellOut);
    const at = { start: program.end, end: program.end };
    const names = [...before.names].filter((name) => !after.names.has(name));
    const modules = [...before.modules].filter((path) => !after.modules.has(path));
    const mentions = [
      ...mentionNames(at, names),
      ...modules.map((path) => mentionModule(at, path)),
    ];
    const unreached = mentions.map((mention) => logical(at, "&&", literal(at, 0), mention));
    if (unreached.length > 0) program.body.push(statement(at, sequenceOrNull(unreached)));
  };
}

function keepUmdWrappers(program: Program): void {
  const wrappers = findUmdWrappers(program);
  // The value of a top-level variable may move into the wrapper, whose parameter would hide the
  // real `exports` from it.
  const calls = new Set(wrappers.map(({ call }) => call));
  let isUsedOutside = false;
  if (calls.size > 0) {
    walk(program, (node) => !(isUsedOutside ||= isGlobal(node, "exports")) && !calls.has(node));
  }
  if (isUsedOutside) return;
  for (const { callee, parameter } of wrappers) {
    frameOf(callee).staysApart = true;
    const variable = variableOf(parameter);
    variable.isNameFixed = variable.isVisible = true;
  }
}

/** `{ enumerable: !0, value }` => `{ enumerable: true, value: value }` */
function spellOut({ properties }: ObjectExpression): void {
  for (const part of properties.slice(0, 2)) {
    if (part.type !== Type.Property) continue;
    part.shorthand = false;
    const isFlag = part === properties[0] && keyOf(part) === "enumerable";
    if (isFlag && constantOf(part.value) === true) part.value = literal(part.value, true);
  }
}

/** Parsers recurse along `a = b = c`. */
const NAMES_IN_A_CHAIN = 50;

/** `exports.a = exports.b = 0` */
function mentionNames(at: Range, names: readonly string[]): Expression[] {
  const chains: Expression[] = [];
  names.forEach((name, index) => {
    const target = member(at, identifier(at, "exports"), name);
    if (!isIdentifierName(name) || /[^ -~]/.test(name)) {
      target.property = literal(at, name);
      target.computed = true;
    }
    const value = index % NAMES_IN_A_CHAIN === 0 ? literal(at, 0) : chains.pop()!;
    chains.push(assignment(at, "=", target, value));
  });
  return chains;
}

/** `__export(require("a"))` */
function mentionModule(at: Range, path: string): Expression {
  const required = call(at, identifier(at, "require"), [literal(at, path)]);
  return call(at, identifier(at, "__export"), [required]);
}
