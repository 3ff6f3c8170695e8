/** Random declarations. Each adds its names to the context, for the statements after it. */
import { arrayLiteral, expression, literal } from "./expressions.js";
import {
  argumentsFor,
  classTail,
  functionExpression,
  functionKeyword,
  functionParts,
  objectLiteral,
} from "./functions.js";
import { pattern } from "./patterns.js";

export function declaration(context) {
  return context.dice.choose(DECLARATIONS, context);
}

export function declareAs(
  context,
  name,
  kind,
  value,
  details,
  keywords = ["var", "var", "let", "const"],
) {
  const keyword = context.dice.pick(keywords);
  context.declare(name, kind, { isWritable: keyword !== "const", ...details });
  return `${keyword} ${name} = ${value};`;
}

function valueDeclaration(context) {
  const { dice } = context;
  const name = dice.freshName("v");
  if (dice.chance(12))
    return `${dice.pick(["var", "let"])} ${context.declare(name, "value").name};`;
  return declareAs(
    context,
    name,
    "value",
    dice.chance(25) ? literal(context) : expression(context),
  );
}

/** One of the function's `var`s, which earlier code may have used, or declared already. */
function hoistedDeclaration(context) {
  const visible = context.hoisted.filter((variable) => context.variables.includes(variable));
  if (visible.length === 0) return undefined;
  const variable = context.dice.pick(visible);
  variable.isDeclared = true;
  return `var ${variable.name} = ${expression(context)};`;
}

function patternDeclaration(context) {
  if (context.isLeaf) return undefined;
  const { dice } = context;
  const names = [];
  const { code, source } = pattern(context, () => names[names.push(dice.freshName("v")) - 1]);
  const keyword = dice.pick(["var", "let", "const"]);
  const text = `${keyword} ${code} = ${source()};`;
  for (const name of names) context.declare(name, "value", { isWritable: keyword !== "const" });
  return text;
}

function objectDeclaration(context) {
  const { dice } = context;
  const model = !context.isLeaf && dice.chance(70) && context.find("class");
  const { code, method } = model
    ? { code: `new ${model.name}(${argumentsFor(context, {})})`, method: model.method }
    : objectLiteral(context);
  return declareAs(context, dice.freshName("o"), "object", code, { method });
}

function functionDeclaration(context) {
  const { dice, isLeaf } = context;
  if (context.depth < 2 || isLeaf) return undefined;
  const kind = dice.chance(78) ? "function" : dice.pick(["generator", "async"]);
  const traits = {
    kind,
    takesCallback: dice.chance(12),
    hasThis: !context.isStrict && dice.chance(8),
  };
  const name = dice.freshName("f");
  if (dice.chance(45)) {
    const { code, signature } = functionExpression(context, { ...traits, hasThis: false });
    return declareAs(context, name, kind, code, signature);
  }
  const { parameters, body, signature } = functionParts(context, traits);
  context.declare(name, kind, signature);
  return `${functionKeyword(kind)} ${name}${parameters} ${body}`;
}

function recursiveDeclaration(context) {
  if (context.depth < 2 || context.isLeaf) return undefined;
  const name = context.dice.freshName("f");
  const inner = context.scope({
    functionKind: "function",
    hasThis: false,
    hasArguments: true,
    depth: 1,
  });
  inner.declare("n", "value", { isWritable: false });
  const again = `${name}((n & 3) - 1) + ${expression(inner)}`;
  context.declare(name, "function", { isWritable: false });
  return `function ${name}(n) { if (!(n > 0)) return ${expression(inner)}; return ${again}; }`;
}

/** A function that makes a closure, and one such closure. */
function closureDeclaration(context) {
  if (context.depth < 2 || context.isLeaf) return undefined;
  const { dice } = context;
  const inner = context.scope({ functionKind: "function", hasThis: false, hasArguments: true });
  inner.declare("a", "value");
  const state = declareAs(inner, dice.freshName("v"), "value", expression(inner));
  const { code, signature } = functionExpression(inner);
  const maker = dice.freshName("f");
  const made = `${maker}(${expression(context)})`;
  const use = declareAs(context, dice.freshName("f"), "function", made, signature);
  return `function ${maker}(a) { ${state} return ${code}; }\n${use}`;
}

function classDeclaration(context) {
  if (context.depth < 3 || context.isLeaf) return undefined;
  const name = context.dice.freshName("C");
  const { code, method } = classTail(context);
  if (context.dice.chance(30))
    return declareAs(context, name, "class", `class ${code}`, { method });
  context.declare(name, "class", { method });
  return `class ${name} ${code}`;
}

const DECLARATIONS = [
  [30, valueDeclaration],
  [10, hoistedDeclaration],
  [5, patternDeclaration],
  [11, objectDeclaration],
  [4, (context) => declareAs(context, context.dice.freshName("l"), "array", arrayLiteral(context))],
  [24, functionDeclaration],
  [1, recursiveDeclaration],
  [2, closureDeclaration],
  [4, classDeclaration],
];
