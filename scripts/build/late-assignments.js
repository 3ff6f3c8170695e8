import { parse } from "acorn";

/**
 * Those of a chunk's top-level `names` that a function assigns to, which it may do after the chunk
 * has loaded. No scopes are tracked: esbuild renames a local that would shadow a top-level name.
 */
export function findLateAssignments(code, names) {
  const found = new Set();
  function visit(node, isInFunction) {
    if (isInFunction) {
      for (const name of namesIn(targetOf(node))) if (names.includes(name)) found.add(name);
    }
    const runsLater = isInFunction || /Function|PropertyDefinition/.test(node.type);
    for (const key in node) {
      const value = node[key];
      if (value?.type) visit(value, runsLater);
      else if (Array.isArray(value)) for (const item of value) if (item) visit(item, runsLater);
    }
  }
  if (names.length > 0) visit(parse(code, { ecmaVersion: "latest", sourceType: "module" }), false);
  return [...found];
}

function targetOf(node) {
  if (node.type === "UpdateExpression") return node.argument;
  return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) ? node.left : undefined;
}

function namesIn(target) {
  switch (target?.type) {
    case "Identifier":
      return [target.name];
    case "ArrayPattern":
      return target.elements.flatMap(namesIn);
    case "ObjectPattern":
      return target.properties.flatMap((property) => namesIn(property.value ?? property));
    case "AssignmentPattern":
      return namesIn(target.left);
    case "RestElement":
      return namesIn(target.argument);
    default:
      return [];
  }
}
