/**
 * For `import { a } from "./b.cjs"`, Node searches the text of b.cjs for certain shapes, whether or
 * not they ever run. This finds the same shapes in a tree.
 */
import {
  type CallExpression,
  type Expression,
  type Node,
  type ObjectExpression,
  type Program,
  type Statement,
  Type,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { precedenceOf } from "../../print/precedence.ts";
import { headOf, keyOf, partsOf, pathOf } from "../analysis/shapes.ts";
import { type Variable, variableIn } from "../analysis/variable.ts";
import { findUmdWrappers } from "./umd.ts";

export interface CommonJsExports {
  names: Set<string>;
  /** The modules whose names it passes on. */
  modules: Set<string>;
  /** The last arguments of `Object.defineProperty(exports, "a", { … })`. */
  descriptors: ObjectExpression[];
  /** The parameters that stand for `exports`, and are called so. */
  parameters: (Variable | null)[];
}

/** Node knows a compiler's helper for `export *` by its name. */
export const STAR_HELPERS = new Set(["__export", "__exportStar"]);

/** In the output, a shape counts only if no renaming or printing can still spoil it. */
export function findExports(program: Program, stage: "input" | "output"): CommonJsExports {
  const parameters = findUmdWrappers(program)
    .map(({ parameter }) => variableIn(parameter))
    .filter((variable) => stage === "input" || variable!.isNameFixed);
  const found: CommonJsExports = {
    names: new Set(),
    modules: new Set(),
    descriptors: [],
    parameters,
  };
  const stars = starExportsIn(program.body, stage);
  walk(program, (node) => {
    if (node.type === Type.CallExpression) {
      if (stars.has(node)) found.modules.add(stars.get(node)!);
      else readDefinition(node, found);
    } else if (node.type === Type.AssignmentExpression && node.operator === "=") {
      readAssignment(node.left, node.right, found);
    }
  });
  return found;
}

export function isGlobal(node: Node, name: string): boolean {
  const variable = variableIn(node);
  return variable?.kind === "global" && variable.name === name;
}

function isModuleExports(node: Node): boolean {
  if (node.type !== Type.MemberExpression || node.computed) return false;
  return isGlobal(node.object, "module") && keyOf(node) === "exports";
}

function isExports(node: Node, parameters: CommonJsExports["parameters"] = []): boolean {
  return (
    isGlobal(node, "exports") || isModuleExports(node) || parameters.includes(variableIn(node))
  );
}

/** "a" for `require("a")`. */
function requiredBy(node: Node | null | undefined): string | undefined {
  if (node?.type !== Type.CallExpression || !isGlobal(node.callee, "require")) return undefined;
  const [path] = node.arguments;
  return node.arguments.length === 1 && path.type === Type.StringLiteral ? path.value : undefined;
}

function readAssignment(target: Node, value: Expression, found: CommonJsExports): void {
  if (target.type === Type.MemberExpression && isExports(target.object, found.parameters)) {
    const key = target.property.type === Type.NumericLiteral ? undefined : keyOf(target);
    if (key !== undefined) found.names.add(key);
  } else if (isModuleExports(target)) {
    found.modules.clear();
    const path = requiredBy(value);
    if (path !== undefined) found.modules.add(path);
    else if (value.type === Type.ObjectExpression) readObject(value, found);
  }
}

/** `module.exports = { a, b: c, ...require("d") }` is read for as long as each value is one word. */
function readObject({ properties }: ObjectExpression, found: CommonJsExports): void {
  for (const part of properties) {
    if (part.type === Type.SpreadElement) {
      const path = requiredBy(part.argument);
      if (path !== undefined) found.modules.add(path);
      else if (part.argument.type !== Type.Identifier) return;
      continue;
    }
    const key = part.computed || part.kind !== "init" ? undefined : keyOf(part);
    if (key === undefined || /^\d/.test(key) || !startsWithWord(part.value)) return;
    found.names.add(key);
    if (!WORDS.has(part.value.type)) return;
  }
}

const WORDS = new Set([
  Type.Identifier,
  Type.NullLiteral,
  Type.BooleanLiteral,
  Type.ThisExpression,
]);

function startsWithWord(root: Node): boolean {
  let node = root;
  for (let first = firstPartOf(node); first !== null; first = firstPartOf(node)) {
    if (precedenceOf(first) < precedenceOf(node)) return false;
    node = first;
  }
  switch (node.type) {
    case Type.UnaryExpression:
      return node.operator.length > 1;
    case Type.ArrowFunctionExpression:
      return node.async || (node.params.length === 1 && node.params[0].type === Type.Identifier);
    case Type.FunctionExpression:
    case Type.ClassExpression:
    case Type.NewExpression:
      return true;
    default:
      return WORDS.has(node.type);
  }
}

function firstPartOf(node: Node): Node | null {
  if (node.type === Type.ChainExpression) return node.expression;
  return node.type === Type.ConditionalExpression ? node.test : headOf(node);
}

function readDefinition({ callee, arguments: values }: CallExpression, found: CommonJsExports) {
  if (values.length !== 3 || !isExports(values[0], found.parameters)) return;
  const [, name, descriptor] = values;
  if (pathOf(callee) !== "Object.defineProperty" || name.type !== Type.StringLiteral) return;
  if (descriptor.type !== Type.ObjectExpression || exportedPartOf(descriptor) === undefined) return;
  found.names.add(name.value);
  found.descriptors.push(descriptor);
}

/** Its `value`, or a `get` that only returns `a` or `a.b`. Either may follow `enumerable`. */
export function exportedPartOf({ properties }: ObjectExpression) {
  const isFlag = properties[0]?.type === Type.Property && keyOf(properties[0]) === "enumerable";
  const part = properties.at(isFlag ? 1 : 0);
  if (part?.type !== Type.Property) return undefined;
  const isGetter = keyOf(part) === "get" && isPlainGetter(part.value);
  return isGetter || keyOf(part) === "value" ? part : undefined;
}

function isPlainGetter(node: Node): boolean {
  if (node.type !== Type.FunctionExpression || node.body.body.length !== 1) return false;
  const [only] = node.body.body;
  const result = only.type === Type.ReturnStatement ? only.argument : null;
  return variableIn(result?.type === Type.MemberExpression ? result.object : result) !== null;
}

/** The calls at the top of the program that a compiler writes for `export *`, and their modules. */
function starExportsIn(body: readonly Statement[], stage: "input" | "output"): Map<Node, string> {
  const stars = new Map<Node, string>();
  const required = new Map<Variable | null, string | undefined>();
  for (const node of body) {
    if (node.type === Type.VariableDeclaration && stage === "input") {
      const { id, init } = node.declarations[0];
      const isWrapped =
        init?.type === Type.CallExpression && pathOf(init.callee) === "_interopRequireWildcard";
      if (id.type === Type.Identifier) {
        required.set(variableIn(id), requiredBy(isWrapped ? init.arguments[0] : init));
      }
    }
    if (node.type !== Type.ExpressionStatement) continue;
    for (const call of partsOf(node.expression).flatMap(operandsOfAnd)) {
      if (call.type !== Type.CallExpression) continue;
      const path = isStarHelper(call.callee, stage)
        ? requiredBy(call.arguments[0])
        : required.get(copiedBy(call));
      if (path !== undefined) stars.set(call, path);
    }
  }
  return stars;
}

function operandsOfAnd(root: Expression): Expression[] {
  const operands: Expression[] = [];
  let node = root;
  for (; node.type === Type.LogicalExpression && node.operator === "&&"; node = node.left) {
    operands.push(node.right);
  }
  return [...operands, node];
}

function isStarHelper(callee: Node, stage: "input" | "output"): boolean {
  if (callee.type === Type.MemberExpression) return STAR_HELPERS.has(keyOf(callee) ?? "");
  const variable = variableIn(callee);
  if (variable === null || !STAR_HELPERS.has(variable.name)) return false;
  return stage === "input" || variable.isNameFixed;
}

/** The `a` of Babel's `Object.keys(a).forEach(function (key) { if … exports … })`. */
function copiedBy({ callee, arguments: [visit] }: CallExpression): Variable | null {
  if (callee.type !== Type.MemberExpression || keyOf(callee) !== "forEach") return null;
  const keys = callee.object;
  if (keys.type !== Type.CallExpression || pathOf(keys.callee) !== "Object.keys") return null;
  if (visit?.type !== Type.FunctionExpression || visit.body.body[0]?.type !== Type.IfStatement) {
    return null;
  }
  let isExported = false;
  walk(visit, (node) => void (isExported ||= isExports(node)));
  return isExported ? variableIn(keys.arguments[0] ?? null) : null;
}
