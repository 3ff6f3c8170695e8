const nest = (open, inner, close, depth = 500) => open.repeat(depth) + inner + close.repeat(depth);
const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));

/** By file name, code at the limits that the docs promise for every tool. */
export const DEEP_CODE = {
  "sum.js": `x = ${list(20_000, (index) => (index % 2 ? `"s${index}"` : "a")).join(" + ")};`,
  "alternatives.js": `x = ${list(20_000, () => "a()").join(" || ")};`,
  "else-if.js": list(3000, (index) => `if (a === ${index}) { f(${index}); }`).join(" else "),
  "calls.js": `a${".then((x) => { f(x); })".repeat(1000)};`,
  "callbacks.js": nest("f(function () {", "g();", "});"),
  "arrows.ts": nest("f<T>(async (x: T): Promise<void> => {", "g(x);", "});"),
  "expression-arrows.js": `${nest("f((x) => ", "g(x)", ")")};`,
  "blocks.js": nest("if (a) {", "f();", "}"),
  "objects.js": `x = ${nest("f({ a: ", "1", " })")};`,
  "defaults.ts": `x = ${nest("(a = ", "1", ") => 1")};`,
  "generics.ts": `f<${nest("B<", "C", ">")}>();`,
  "elements.jsx": `x = ${nest("<a>", "text", "</a>")};`,
  "data.json": nest('{ "a": ', "1", " }"),
};

export const TOO_DEEP_CODE = `x = ${nest("[", "1", "]", 100_000)};`;
