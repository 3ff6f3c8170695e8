import { parse } from "acorn";
import { init, parse as lex } from "es-module-lexer";

await init;

/**
 * Throws if a function of the chunk assigns to a variable that the chunk exports, which link.js cannot
 * express. No scopes are tracked: esbuild renames a local that would shadow a top-level name.
 */
export function refuseLateAssignments(code) {
  const exported = new Set(lex(code)[1].flatMap(({ ln: local }) => local ?? []));

  function visit(node, isInFunction) {
    const name = isInFunction && namesIn(targetOf(node)).find((target) => exported.has(target));
    if (name) {
      throw new Error(
        `"${name}" is exported and assigned to later, so other chunks would keep its first value. ` +
          "Export a function that returns it, or an object that holds it.",
      );
    }
    const runsLater = isInFunction || /Function|PropertyDefinition/.test(node.type);
    for (const key in node) {
      const value = node[key];
      if (value?.type) visit(value, runsLater);
      else if (Array.isArray(value)) for (const item of value) if (item) visit(item, runsLater);
    }
  }
  if (exported.size > 0) visit(parse(code, { ecmaVersion: "latest", sourceType: "module" }), false);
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
