/** The options `define`, `defineCode` and `dropConsole`. */
import { OptionError } from "../../../../option-rules.ts";
import type { Scope } from "../../../scope/model.ts";
import { ParseError } from "../../../../text/errors.ts";
import {
  createNode,
  type Expression,
  type Node,
  overwriteNode,
  type Range,
  Type,
} from "../../../syntax/nodes.ts";
import { parseSource } from "../../../syntax/parse.ts";
import { walk } from "../../../syntax/walk.ts";
import { isWritten, keyOf, pathOf } from "../analysis/shapes.ts";
import { array, literal, object, property } from "../build.ts";
import type { CompressOptions, CompressWarning, DefinedValue } from "../options.ts";

/** Needs parents. Returns whether the tree changed. */
export function replaceGlobals(
  globals: Scope,
  options: CompressOptions,
  warnings: CompressWarning[],
) {
  const hasDropped =
    options.dropConsole !== false && dropConsoleCalls(globals, options.dropConsole);
  const makers = new Map<string, (at: Range) => Expression>();
  for (const [path, value] of Object.entries(options.define)) {
    makers.set(path, (at) => nodeFor(at, value));
  }
  for (const [path, code] of Object.entries(options.defineCode)) {
    parseDefinition(path, code);
    makers.set(path, (at) => placedAt(at, parseDefinition(path, code)));
  }

  let hasChanged = hasDropped;
  for (const root of new Set([...makers.keys()].map((path) => path.split(".")[0]))) {
    for (const start of usesOf(root, globals)) {
      const node = pathsFrom(start).findLast((path) => makers.has(pathOf(path)));
      if (node === undefined) continue;
      if (isWritten(node)) {
        warnings.push({
          message: `Kept ${pathOf(node)}, which is assigned to here.`,
          start: node.start,
        });
        continue;
      }
      if (node.parent!.type === Type.Property) node.parent.shorthand = false;
      replace(node, makers.get(pathOf(node))!(node));
      hasChanged = true;
    }
  }
  return hasChanged;
}

function usesOf(name: string, globals: Scope): Node[] {
  if (name !== "import") {
    const references = globals.bindings.get(name)?.references ?? [];
    return references.filter(({ isDynamic }) => !isDynamic).map(({ node }) => node);
  }
  const found: Node[] = [];
  walk(globals.node, (node) => void (node.type === Type.MetaProperty && found.push(node)));
  return found;
}

/** `a`, `a.b` and `a.b.c`, for the `a` of `a.b.c`. */
function pathsFrom(start: Node): Node[] {
  const paths = [start];
  for (let node = start; node.parent?.type === Type.MemberExpression; node = node.parent) {
    if (node.parent.object !== node) break;
    paths.push(node.parent);
  }
  return paths;
}

/** The wrapper of an optional chain goes when the chain does. */
function replace(node: Node, replacement: Expression): void {
  overwriteNode(node, replacement);
  if (node.parent!.type === Type.ChainExpression) overwriteNode(node.parent, replacement);
}

function nodeFor(at: Range, value: DefinedValue): Expression {
  if (typeof value !== "object" || value === null) return literal(at, value);
  if (value instanceof RegExp) {
    const node = createNode(Type.RegExpLiteral, at.start, at.end);
    node.pattern = value.source;
    node.regexFlags = value.flags;
    return node;
  }
  if (Array.isArray(value))
    return array(
      at,
      value.map((item: DefinedValue) => nodeFor(at, item)),
    );
  return object(
    at,
    Object.entries(value).map(([key, item]) => {
      const entry = property(literal(at, key), nodeFor(at, item));
      entry.computed = key === "__proto__";
      return entry;
    }),
  );
}

function parseDefinition(path: string, code: string): Expression {
  let reason = "It must be one expression.";
  try {
    const [first, ...rest] = parseSource(`(${code}\n)`, { language: "js" }).program.body;
    if (first.type === Type.ExpressionStatement && rest.length === 0) return first.expression;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    reason = error.reason;
  }
  throw new OptionError(`The code defined for ${path} is not valid: ${code}. ${reason}`);
}

function placedAt({ start, end }: Range, root: Expression): Expression {
  walk(root, (node) => void Object.assign(node, { start, end }));
  return root;
}

/** `console.log(a)` and `console.log.apply(console, a)` => `void 0` */
function dropConsoleCalls(globals: Scope, methods: true | readonly string[]): boolean {
  let hasChanged = false;
  for (const name of usesOf("console", globals)) {
    const keys = pathsFrom(name).slice(1) as (Node & { type: Type.MemberExpression })[];
    const [method, via] = keys.map(keyOf);
    const callee = keys.at(-1);
    const isPlain = keys.length === 1 || (keys.length === 2 && (via === "call" || via === "apply"));
    if (!isPlain || (methods !== true && !methods.includes(method ?? ""))) continue;
    const call = callee!.parent!;
    if (call.type !== Type.CallExpression || call.callee !== callee) continue;
    replace(call, literal(call, undefined));
    hasChanged = true;
  }
  return hasChanged;
}
