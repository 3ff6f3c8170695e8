/** Random functions, objects and classes. A `signature` says what a caller has to pass. */
import { SHARED_NAMES } from "./context.js";
import { effect, expression, iterable } from "./expressions.js";
import { KEYS, pattern } from "./patterns.js";
import { functionBody } from "./statements.js";

/** Returns the text of the parameters and of the body, which for an arrow may be an expression. */
export function functionParts(context, { kind = "function", isArrow, takesCallback, ...changes }) {
  const { dice } = context;
  const inner = context.scope({
    ...{ functionKind: undefined, jumps: [], hoisted: [], loops: Math.min(context.loops, 1) },
    ...(!isArrow && { hasThis: false, hasArguments: false, privateNames: [] }),
    ...changes,
  });
  const names = SHARED_NAMES.filter(() => dice.chance(28));
  const parameters = parameterList(inner, names, takesCallback);
  inner.functionKind = kind;
  if (!isArrow) inner.hasArguments = true;

  const value = dice.chance(35) && expression(inner.deeper({ depth: inner.depth + 1 }));
  const body = value ? `{ return ${value}; }` : `{\n${functionBody(inner, names)}\n}`;
  return {
    parameters: `(${parameters.join(", ")})`,
    body: isArrow && value && dice.chance(70) ? value : body,
    signature: { arity: names.length, takesCallback },
  };
}

function parameterList(inner, names, takesCallback) {
  const { dice } = inner;
  const parameters = [];
  if (takesCallback) {
    parameters.push(inner.declare(dice.freshName("k"), "function", { isWritable: false }).name);
  }
  for (const name of names) inner.declare(name);
  for (const name of names) {
    const declared = [name];
    if (dice.chance(10)) {
      parameters.push(`${name} = ${expression(inner.deeper())}`);
    } else if (!inner.isLeaf && dice.chance(6)) {
      const another = () => declared[declared.push(dice.freshName("v")) - 1];
      const { code, source } = pattern(inner, another);
      parameters.push(name, `${code} = ${source()}`);
    } else {
      parameters.push(name === names.at(-1) && dice.chance(8) ? `...${name}` : name);
    }
    for (const each of declared) inner.declare(each, "value");
  }
  return parameters;
}

export function functionExpression(context, traits = {}) {
  const { dice } = context;
  const isArrow = traits.kind !== "generator" && dice.chance(45);
  const { parameters, body, signature } = functionParts(context, { ...traits, isArrow });
  const name = dice.chance(15) ? dice.freshName("f") : "";
  const prefix = traits.kind === "async" ? "async " : "";
  const code = isArrow
    ? `(${prefix}${parameters} => ${body})`
    : `(${functionKeyword(traits.kind)} ${name}${parameters} ${body})`;
  return { code, signature };
}

export function functionKeyword(kind) {
  return { generator: "function*", async: "async function" }[kind] ?? "function";
}

export function callbackExpression(context) {
  return functionExpression(context.deeper()).code;
}

export function argumentsFor(context, { arity = 1, takesCallback }) {
  const { dice } = context;
  const count = dice.chance(75) ? arity : dice.below(4);
  const list = dice.several(count, count, () =>
    dice.chance(3) ? `...${iterable(context.deeper())}` : expression(context),
  );
  if (takesCallback) list.unshift(context.depth < -1 ? "log" : callbackExpression(context));
  return list.join(", ");
}

/** Getters and setters can be reached through any value, so they are leaves. */
function accessorMember(context, key) {
  const changes = { functionKind: undefined, hasThis: false, hasArguments: false, isLeaf: true };
  const inner = context.scope({ ...changes, depth: Math.min(context.depth - 1, 1) });
  if (context.dice.chance(70))
    return `get ${key}() { ${effect(inner)}; return ${expression(inner)}; }`;
  inner.declare("d", "value");
  return `set ${key}(d) { log("set", d); ${effect(inner)}; }`;
}

function methodMember(context, name, changes) {
  const { parameters, body, signature } = functionParts(context, { hasThis: true, ...changes });
  return { code: `${name}${parameters} ${body}`, signature };
}

export function objectLiteral(context) {
  const { dice } = context;
  const inner = context.deeper();
  const members = KEYS.filter(() => dice.chance(65)).map((key) => {
    if (inner.depth >= 0 && dice.chance(16)) return accessorMember(inner, key);
    return `${dice.chance(8) ? `["${key}"]` : key}: ${expression(inner)}`;
  });
  const other = !context.isLeaf && dice.chance(10) && context.find("object");
  if (other) members.push(dice.chance(70) ? `...${other.name}` : `__proto__: ${other.name}`);
  const shorthand = dice.chance(8) && context.find("value");
  if (shorthand) members.push(shorthand.name);
  const method =
    inner.depth > 1 && dice.chance(45) && methodMember(inner, dice.pick(["m", "m: function"]));
  if (method) members.push(method.code);
  return { code: `({ ${members.join(", ")} })`, method: method?.signature };
}

/** The text after `class Name`. Every class has a method `m`. */
export function classTail(context) {
  const { dice } = context;
  const parent = dice.chance(40) && context.find("class");
  const privateNames = dice.chance(40) ? ["#secret"] : [];
  const inner = context.deeper({ isStrict: true });
  const field = inner.scope({
    functionKind: undefined,
    hasThis: true,
    hasArguments: false,
    privateNames: [],
  });

  const members = privateNames.map((name) => `${name} = ${expression(field)};`);
  for (const key of KEYS) {
    const prefix = dice.chance(30) ? "static " : "";
    if (dice.chance(30)) members.push(`${prefix}${key} = ${expression(field)};`);
    else if (dice.chance(20)) members.push(prefix + accessorMember(inner, key));
    else if (dice.chance(8)) members.push(`${prefix}[log("${key}")]() {}`);
  }
  if (dice.chance(12)) members.push(`static { ${effect(field)}; }`);
  if (dice.chance(50)) {
    const body = field.scope({ privateNames });
    body.declare("a", "value");
    const start = parent ? `super(${expression(body.deeper({ hasThis: false }))}); ` : "";
    members.push(`constructor(a) { ${start}this.p = ${expression(body)}; ${effect(body)}; }`);
  }
  const method = methodMember(inner, "m", { privateNames });
  members.push(parent && dice.chance(30) ? "m(a) { return log(super.m(a)); }" : method.code);
  const heritage = parent ? `extends ${parent.name} ` : "";
  return { code: `${heritage}{\n${members.join("\n")}\n}`, method: method.signature };
}
