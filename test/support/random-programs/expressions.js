/** Random expressions. Each is a primary expression or stands in parentheses. */
import {
  argumentsFor,
  callbackExpression,
  functionExpression,
  objectLiteral,
} from "./functions.js";
import { KEYS, pattern } from "./patterns.js";

const words = (text) => text.split(" ");

const COMMON_LITERALS = words('0 1 2 3 5 "a" "b" "" true false null undefined');
const RARE_LITERALS = words(
  '(-1) (-0) 0.5 1e21 255 2147483648 NaN Infinity "0" "1" "p" "undefined" "\\n\'" [] ({}) /a/g',
);
const ARITHMETIC = words("+ + + - - * / % ** & | ^ << >> >>>");
const COMPARISONS = words("== != === !== < <= > >=");
const ASSIGNMENTS = words("= = = = = += += -= *= |= &&= ||= ??=");
const TYPE_NAMES = words('"undefined" "number" "string" "object" "function"');
const BUILT_IN_CALLS = words("String Number Boolean Array.isArray Math.abs Math.floor isNaN");

export function expression(context) {
  if (context.depth <= 0) return atom(context);
  return context.dice.choose(
    EXPRESSIONS,
    context.deeper({ depth: Math.min(context.depth - 1, 2) }),
  );
}

export function literal({ dice }) {
  return dice.pick(dice.chance(85) ? COMMON_LITERALS : RARE_LITERALS);
}

export function atom(context) {
  return (context.dice.chance(65) && context.find("value")?.name) || literal(context);
}

/** An expression that does something. */
export function effect(context) {
  return context.dice.choose(EFFECTS, context.deeper({ depth: Math.min(context.depth - 1, 2) }));
}

export function condition(context) {
  return context.dice.choose(CONDITIONS, context.deeper({ depth: Math.min(context.depth - 1, 1) }));
}

export function writableName(context) {
  return context.find("value", ({ isWritable }) => isWritable)?.name;
}

function target(context) {
  return (context.dice.chance(22) && member(context)) || writableName(context);
}

function member(context) {
  const { dice } = context;
  if (context.isLeaf) return undefined;
  if (context.hasThis && dice.chance(40))
    return `this.${dice.pick([...KEYS, ...context.privateNames])}`;
  if (context.hasArguments && dice.chance(12)) return `arguments[${dice.below(2)}]`;
  const array = dice.chance(25) && context.find("array");
  if (array)
    return `${array.name}[${dice.chance(70) ? dice.below(3) : `${expression(context)} & 1`}]`;
  const object = context.find(dice.chance(95) ? "object" : "value");
  return object && object.name + accessor(context);
}

function accessor(context) {
  const { dice } = context;
  const key = dice.pick(KEYS);
  if (dice.chance(80)) return `.${key}`;
  return dice.chance(50) ? `["${key}"]` : `[${condition(context)} ? "${key}" : "q"]`;
}

function assignment(context) {
  const { dice } = context;
  const left = target(context);
  if (!left) return undefined;
  if (dice.chance(15)) return `(${left} = ${left} ${dice.pick(ARITHMETIC)} ${expression(context)})`;
  return `(${left} ${dice.pick(ASSIGNMENTS)} ${expression(context)})`;
}

function update(context) {
  const operand = target(context);
  const operator = context.dice.pick(["++", "--"]);
  return (
    operand && (context.dice.chance(50) ? `(${operand}${operator})` : `(${operator}${operand})`)
  );
}

function call(context) {
  const callee = context.isLeaf ? undefined : context.find("function");
  if (!callee) return undefined;
  const { name } = callee;
  const list = argumentsFor(context, callee);
  if (context.dice.chance(85)) return `${name}(${list})`;
  return context.dice.pick([
    `${name}.call({ p: 7 }, ${list})`,
    `${name}.apply({ q: 8 }, [${list}])`,
    `${name}?.(${list})`,
    `(0, ${name})(${list})`,
  ]);
}

/** The forms differ in the `this` that the method gets. */
function methodCall(context) {
  const object = context.isLeaf ? undefined : context.find("object", ({ method }) => method);
  if (!object) return undefined;
  const method = `${object.name}.m`;
  const detached = [`(0, ${method})`, `(1 && ${method})`, `(true ? ${method} : 0)`, `(${method})`];
  const callee = context.dice.chance(85) ? method : context.dice.pick(detached);
  return `${callee}(${argumentsFor(context, object.method)})`;
}

function immediateCall(context) {
  if (context.depth < 1) return undefined;
  const { code, signature } = functionExpression(context);
  return `${code}(${argumentsFor(context, signature)})`;
}

function destructuring(context) {
  if (context.isLeaf || !writableName(context)) return undefined;
  const { code, source } = pattern(context, () => writableName(context));
  return `(${code} = ${source()})`;
}

function suspension(context) {
  const { functionKind, dice } = context;
  if (functionKind === "generator") {
    return dice.chance(85) ? `(yield ${expression(context)})` : `(yield* ${iterable(context)})`;
  }
  if (functionKind !== "async") return undefined;
  const callee = dice.chance(40) && context.find("async");
  return `(await ${callee ? `${callee.name}(${argumentsFor(context, callee)})` : expression(context)})`;
}

export function arrayLiteral(context) {
  const { dice } = context;
  const element = () => (dice.chance(8) ? `...${iterable(context.deeper())}` : expression(context));
  return `[${dice.several(0, 3, () => (dice.chance(4) ? "" : element())).join(", ")}]`;
}

export function iterable(context) {
  const { dice } = context;
  const generator = !context.isLeaf && dice.chance(60) && context.find("generator");
  if (generator) return `${generator.name}(${argumentsFor(context, generator)})`;
  return (dice.chance(40) && context.find("array")?.name) || arrayLiteral(context);
}

/** Two branches that differ in one part, which a compressor likes to merge. */
export function twins(context) {
  const { dice } = context;
  const callee =
    (!context.isLeaf && context.find("function", (f) => !f.takesCallback)?.name) || "log";
  const left = target(context) ?? "log.p";
  const shared = expression(context);
  const wrap = dice.pick([
    (part) => `${callee}(${part})`,
    (part) => `${callee}(${shared}, ${part})`,
    (part) => `(${left} = ${part})`,
    (part) => `(${part}, ${shared})`,
    (part) => `(${part} && ${shared})`,
    (part) => `(${part} ? ${shared} : 4)`,
    () => shared,
  ]);
  return [wrap(expression(context)), wrap(expression(context))];
}

function nullTest(context) {
  const { dice } = context;
  const name = atom(context);
  const other = dice.chance(85) ? name : atom(context);
  return dice.pick([
    `(${name} === null || ${other} === undefined)`,
    `(${name} !== void 0 && ${other} !== null)`,
    `(${name} == null)`,
    `(typeof ${name} ${dice.pick(COMPARISONS.slice(0, 4))} ${dice.pick(TYPE_NAMES)})`,
  ]);
}

function selfChoice(context) {
  const name = atom(context);
  const other = expression(context);
  const forms = [
    `(${name} ? ${name} : ${other})`,
    `(${name} ? ${other} : ${name})`,
    `(${name} == null ? ${other} : ${name})`,
    `(${other} ? true : false)`,
    `(${other} ? false : ${name})`,
    `(${other} ? ${name} : true)`,
  ];
  if (!context.isLeaf) forms.push(`(${name} == null ? undefined : (${name}).p)`, `(${name})?.p?.q`);
  return context.dice.pick(forms);
}

const binary =
  (operators, operand = expression) =>
  (context) =>
    `(${operand(context)} ${context.dice.pick(operators)} ${operand(context)})`;

const whole = (kind) => (context) => context.find(kind)?.name;

const CONDITIONS = [
  [5, atom],
  [5, binary(COMPARISONS)],
  [2, nullTest],
  [2, (context) => `(!${expression(context)})`],
  [2, (context) => (context.depth < 0 ? undefined : binary(["&&", "||"], condition)(context))],
  [2, () => "flip()"],
  [3, expression],
];

const EFFECTS = [
  [20, (context) => `log(${context.dice.several(1, 2, () => expression(context)).join(", ")})`],
  [18, assignment],
  [6, update],
  [16, call],
  [6, methodCall],
  [4, immediateCall],
  [2, destructuring],
  [8, suspension],
  [1, (context) => member(context)?.replace(/^(?!this\.#)(.*)$/s, "(delete $1)")],
  [1, (context) => context.find("array")?.name.concat(`.map(${callbackExpression(context)})`)],
];

const EXPRESSIONS = [
  [30, atom],
  [24, (context) => context.dice.choose(EFFECTS, context)],
  [12, binary(ARITHMETIC)],
  [7, binary(["&&", "||", "&&", "||", "??"])],
  [4, condition],
  [2, binary([","])],
  [
    5,
    (context) => `(${context.dice.pick(words("! ! !! - + ~ void typeof"))} ${expression(context)})`,
  ],
  [5, (context) => `(${condition(context)} ? ${expression(context)} : ${expression(context)})`],
  [2, (context) => `(${condition(context)} ? ${twins(context).join(" : ")})`],
  [2, selfChoice],
  [9, member],
  [1, whole("object")],
  [1, whole("array")],
  [1, (context) => context.find("function")?.name.replace(/.+/, "(typeof $&)")],
  [1, (context) => context.find("object")?.name.replace(/.+/, '("p" in $&)')],
  [1, (context) => `${arrayLiteral(context)}${context.dice.pick(["", "[0]", "[1]", ".length"])}`],
  [1, (context) => (context.isLeaf ? undefined : objectLiteral(context).code + accessor(context))],
  [1, (context) => `\`x\${${expression(context)}}\${${atom(context)}}\``],
  [1, (context) => `${context.dice.pick(BUILT_IN_CALLS)}(${expression(context)})`],
  [1, (context) => (context.hasArguments ? "arguments.length" : undefined)],
  [1, (context) => (context.hasThis ? "this" : undefined)],
];
