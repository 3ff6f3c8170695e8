/** Shrinks a program for as long as it keeps a fault. */
import { parse } from "acorn";

/** `hasFault` is given only programs that parse. */
export async function reduceProgram(code, sourceType, hasFault) {
  const tried = new Set();
  let smallest = code;
  for (let before; before !== smallest;) {
    before = smallest;
    // After a success the search goes on from the same edit, as the earlier ones mostly fail again.
    let edits = editsOf(smallest, sourceType);
    for (let index = 0; index < edits.length; index++) {
      const { start, end, text } = edits[index];
      const candidate = smallest.slice(0, start) + text + smallest.slice(end);
      if (candidate.length >= smallest.length || tried.has(candidate)) continue;
      tried.add(candidate);
      const next = editsOf(candidate, sourceType);
      if (next === undefined || !(await hasFault(candidate))) continue;
      [smallest, edits] = [candidate, next];
      index = Math.max(-1, index - 2);
    }
  }
  return smallest.replace(/\s*\n\s*/g, "\n").trim();
}

const isStatement = ({ type }) => /Statement$|Declaration$/.test(type);
const isExpression = ({ type }) => /Expression$|Literal$|^Identifier$/.test(type);

/** Outer nodes first. Undefined if the code does not parse. */
function editsOf(code, sourceType) {
  const edits = [];
  const textOf = ({ start, end }) => code.slice(start, end);
  const visit = (node, isInList) => {
    const replace = (text, end = node.end) => edits.push({ start: node.start, end, text });
    const children = childrenOf(node);
    const near = children.flatMap(([child]) => [
      child,
      ...childrenOf(child).map(([inner]) => inner),
    ]);
    if (isInList) {
      replace("", node.end + /^\s*,?/.exec(code.slice(node.end))[0].length);
      const comma = /,\s*$/.exec(code.slice(0, node.start));
      if (comma) edits.push({ start: comma.index, end: node.end, text: "" });
    }
    if (isStatement(node)) {
      replace(";");
      if (node.type === "BlockStatement") replace(textOf(node).slice(1, -1));
      for (const inner of near) replace(textOf(inner) + (isExpression(inner) ? ";" : ""));
    } else if (isExpression(node) || node.type.endsWith("Pattern")) {
      replace("0");
      for (const inner of near.filter(isExpression)) replace(textOf(inner));
    }
    for (const [child, isListed] of children) visit(child, isListed);
  };
  try {
    visit(parse(code, { ecmaVersion: "latest", sourceType, preserveParens: true }), false);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  return edits;
}

function childrenOf(node) {
  return Object.values(node).flatMap((value) =>
    [value]
      .flat()
      .filter((child) => typeof child?.type === "string")
      .map((child) => [child, Array.isArray(value)]),
  );
}
