/** Random statements. */
import { SHARED_NAMES } from "./context.js";
import { declaration, declareAs } from "./declarations.js";
import {
  atom,
  condition,
  effect,
  expression,
  iterable,
  literal,
  twins,
  writableName,
} from "./expressions.js";
import { argumentsFor, functionExpression } from "./functions.js";

/** `taken` lists the parameters. */
export function functionBody(context, taken) {
  return bodyLines(context, taken, 4, SHARED_NAMES).join("\n");
}

export function bodyLines(context, taken, length, pool) {
  const { dice } = context;
  const names = pool.filter((name) => dice.chance(taken.includes(name) ? 3 : 15));
  context.hoisted = names.map((name) => context.declare(name, "value"));
  const lexical = pool.filter((name) => !taken.includes(name) && !names.includes(name));
  const lines = statements(context, length, lexical);
  if (context.functionKind && dice.chance(60)) lines.push(`return ${expression(context)};`);
  for (const { name, isDeclared } of context.hoisted) if (!isDeclared) lines.push(`var ${name};`);
  return lines;
}

/** Some of `shadowing` are declared with `let` or `const`, and are not used before that. */
function statements(context, most, shadowing = []) {
  const { dice } = context;
  const pending = shadowing.filter(() => dice.chance(7));
  for (const name of pending) context.declare(name);
  const count = context.depth < 1 ? 1 : Math.ceil(most / 3) + dice.below(most);
  const lines = [];
  while (lines.length < count || pending.length > 0) {
    if (pending.length > 0 && dice.chance(60)) {
      lines.push(
        declareAs(context, pending.pop(), "value", expression(context), {}, ["let", "const"]),
      );
    } else {
      lines.push(
        dice.chance(lines.length < count / 2 ? 50 : 20) ? declaration(context) : statement(context),
      );
    }
  }

  // A function may stand anywhere in its block: before what it uses, or after its callers.
  const movable = lines.findIndex((line) => /^function f\d+\(.*\}$/s.test(line));
  if (movable >= 0 && dice.chance(50))
    lines.splice(dice.below(lines.length), 0, ...lines.splice(movable, 1));
  return lines;
}

function block(context, changes, shadowing = SHARED_NAMES) {
  return `{\n${statements(context.scope(changes), 2, shadowing).join("\n")}\n}`;
}

function body(context, changes) {
  return context.dice.chance(55) ? block(context, changes) : statement(context.scope(changes));
}

function statement(context) {
  const isFlat = context.depth < 2 || context.dice.chance(45);
  return context.dice.choose(isFlat ? FLAT_STATEMENTS : NESTING_STATEMENTS, context);
}

function exit(context) {
  const { dice, jumps, functionKind } = context;
  if (jumps.length > 0 && dice.chance(60)) return `${dice.pick(jumps)};`;
  if (!functionKind) return undefined;
  if (dice.chance(8)) return `throw ${expression(context)};`;
  return dice.chance(25) ? "return;" : `return ${expression(context)};`;
}

function ifStatement(context) {
  const head = `if (${condition(context)})`;
  if (context.dice.chance(50)) return `${head} ${body(context)}`;
  return `${head} ${block(context)} else ${body(context)}`;
}

function twinBranches(context) {
  const [first, second] = twins(context);
  const test = `if (${condition(context)})`;
  if (!context.functionKind || context.dice.chance(50)) return `${test} ${first}; else ${second};`;
  return `{ ${test} return ${first}; ${context.dice.pick(["", "else"])} return ${second}; }`;
}

/** A counter that nothing else writes to bounds each loop. */
function loop(context, label) {
  const { dice } = context;
  if (context.loops >= 2) return undefined;
  const name = dice.freshName("i");
  const limit = dice.below(4);
  const jumps = ["break", "continue", ...(label ? [`break ${label}`, `continue ${label}`] : [])];
  const inner = context.scope({ depth: context.depth, loops: context.loops + 1 });
  inner.jumps = [...context.jumps, ...jumps];
  inner.declare(name, "value", { isWritable: false });
  const prefix = label ? `${label}: ` : "";
  const counted = (text) => `{ ${dice.pick(["var", "let"])} ${name} = 0; ${prefix}${text} }`;
  const keyword = dice.pick(["var", "let", "const"]);
  const test = () => `${name}++ < ${limit}${dice.chance(25) ? ` && ${condition(inner)}` : ""}`;
  const keys = context.find("object")?.name ?? "{ p: 1, q: 2 }";
  const counter = `${dice.pick(["var", "let"])} ${name} = 0; ${name} < ${limit}; ${name}++`;
  return dice.choose([
    [5, () => `${prefix}for (${counter}) ${body(inner)}`],
    [2, () => counted(`while (${test()}) ${body(inner)}`)],
    [2, () => counted(`do ${block(inner)} while (${test()});`)],
    [2, () => counted(`while (true) { if (${name}++ >= ${limit}) break; ${body(inner)} }`)],
    [1, () => counted(`do ${block(inner)} while (false);`)],
    [3, () => `${prefix}for (${keyword} ${name} of ${iterable(context)}) ${body(inner)}`],
    [1, () => `${prefix}for (${keyword} ${name} in ${keys}) ${body(inner)}`],
  ]);
}

/** Closures that outlive their turn of a loop tell `let` from `var`. */
function closuresInLoop(context) {
  const { dice } = context;
  if (context.isLeaf || context.loops >= 2) return undefined;
  const [list, index, local] = ["l", "i", "v"].map((prefix) => dice.freshName(prefix));
  const inner = context.scope();
  inner.declare(index, "value", { isWritable: false });
  const state = declareAs(inner, local, "value", expression(inner));
  const closure = functionExpression(inner).code;
  const head = `for (${dice.pick(["var", "let"])} ${index} = 0; ${index} < 2; ${index}++)`;
  const calls = `${list}.forEach((each) => log(each()));`;
  return `{ var ${list} = []; ${head} { ${state} ${list}.push(${closure}); } ${calls} }`;
}

function labeled(context) {
  const label = context.dice.freshName("L");
  if (context.dice.chance(60)) return loop(context, label);
  return `${label}: ${block(context, { jumps: [...context.jumps, `break ${label}`] })}`;
}

function switchStatement(context) {
  const { dice } = context;
  const inner = context.deeper({ jumps: [...context.jumps, "break"] });
  const heads = dice.several(
    0,
    4,
    () => `case ${dice.chance(80) ? literal(inner) : expression(inner)}:`,
  );
  if (dice.chance(60)) heads.splice(dice.below(heads.length + 1), 0, "default:");
  let previous = "";
  const cases = heads.map((head) => {
    if (dice.chance(80)) previous = dice.chance(20) ? "" : body(inner);
    return `${head} ${previous} ${dice.chance(60) ? "break;" : ""}`;
  });
  return `switch (${dice.chance(70) ? atom(context) : expression(context)}) {\n${cases.join("\n")}\n}`;
}

function tryStatement(context) {
  const { dice } = context;
  const inner = context.scope();
  const lines = statements(inner, 2, SHARED_NAMES);
  const failure = dice.pick(["throw 2;", "null.p;", "if (flip()) throw 1;", "fail();"]);
  const catches = dice.chance(80);
  if (catches && dice.chance(60)) lines.splice(dice.below(lines.length + 1), 0, failure);

  const caught = context.scope({ depth: context.depth });
  const name = dice.chance(80) && caught.declare(dice.pick(SHARED_NAMES), "value").name;
  const others = SHARED_NAMES.filter((other) => other !== name);
  const handler = catches ? ` catch ${name ? `(${name}) ` : ""}${block(caught, {}, others)}` : "";
  const finalizer = !catches || dice.chance(25) ? ` finally ${block(context)}` : "";
  return `try {\n${lines.join("\n")}\n}${handler}${finalizer}`;
}

/** Every promise gets both handlers, so that none is left rejected. */
function asyncCall(context) {
  const callee = context.isLeaf ? undefined : context.find("async");
  return callee && `${callee.name}(${argumentsFor(context, callee)}).then(log, log);`;
}

function drivenGenerator(context) {
  const callee = context.isLeaf ? undefined : context.find("generator");
  if (!callee) return undefined;
  const name = context.dice.freshName("g");
  const step = () =>
    `${name}.${context.dice.pick(["next", "next", "next", "return"])}(${atom(context)})`;
  const start = `var ${name} = ${callee.name}(${argumentsFor(context, callee)});`;
  return `{ ${start} log(${context.dice.several(1, 4, step).join(", ")}); }`;
}

/** The new function is a leaf, or it could call the callers of the old one. */
function replacedFunction(context) {
  const old = context.find("function", (found) => found.isWritable && !found.takesCallback);
  return old && `${old.name} = ${functionExpression(context, { isLeaf: true }).code};`;
}

/** What only sloppy code can do, and what hides names from analysis. */
function dynamicScope(context) {
  const { dice } = context;
  const name = writableName(context);
  if (!name || context.isLeaf) return undefined;
  if (context.isStrict || dice.chance(35)) return `log(eval("${name}${dice.pick(["", "++"])}"));`;
  if (dice.chance(50)) return `with ({ ${name}: ${literal(context)} }) ${block(context)}`;
  const inner = dice.freshName("f");
  const declared = `if (${condition(context)}) { function ${inner}() { return ${name}; } }`;
  return `{ log(typeof ${inner}); ${declared} log(${inner} && ${inner}()); }`;
}

const FLAT_STATEMENTS = [
  [45, (context) => `${effect(context)};`],
  [15, (context) => `log(${atom(context)}, ${atom(context)});`],
  [8, (context) => `${expression(context)};`],
  [3, exit],
  [9, (context) => exit(context)?.replace(/^/, () => `if (${condition(context)}) `)],
  [4, twinBranches],
  [10, asyncCall],
  [6, drivenGenerator],
  [1, (context) => (context.depth < 1 ? undefined : replacedFunction(context))],
  [1, () => ";"],
];

const NESTING_STATEMENTS = [
  [32, ifStatement],
  [18, (context) => loop(context)],
  [3, closuresInLoop],
  [6, labeled],
  [10, switchStatement],
  [14, tryStatement],
  [4, (context) => block(context)],
  [1, dynamicScope],
];
