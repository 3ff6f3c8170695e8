import { Type, type Node } from "../../syntax/nodes.ts";
import { hardline, indent, join, type Doc } from "../../../doc/doc.ts";

/** JSON laid out as `JSON.stringify` does it, for files that package managers rewrite. */
export function formatStringified(node: Node): Doc {
  switch (node.type) {
    case Type.ObjectExpression:
      return formatEntries("{", node.properties.map(formatStringified), "}");
    case Type.ArrayExpression:
      return formatEntries(
        "[",
        node.elements.map((item) => (item === null ? "null" : formatStringified(item))),
        "]",
      );
    case Type.Property:
      return [formatStringifiedKey(node.key), ": ", formatStringified(node.value)];
    case Type.StringLiteral:
      return JSON.stringify(node.value);
    case Type.TemplateLiteral:
      return JSON.stringify(node.quasis[0].cooked);
    case Type.NumericLiteral:
      return node.raw!;
    case Type.UnaryExpression:
      return [node.operator === "-" ? "-" : "", formatStringified(node.argument)];
    case Type.BooleanLiteral:
      return String(node.value);
    case Type.Identifier:
      return node.name;
    default:
      return "null";
  }
}

function formatStringifiedKey(key: Node): Doc {
  if (key.type === Type.Identifier) return JSON.stringify(key.name);
  const isCanonical = key.type === Type.NumericLiteral && String(key.value) === key.raw;
  return isCanonical ? `"${key.raw}"` : formatStringified(key);
}

function formatEntries(open: string, entries: Doc[], close: string): Doc {
  if (entries.length === 0) return open + close;
  return [open, indent([hardline, join([",", hardline], entries)]), hardline, close];
}
