/** What holds for every value that an expression of some form can have. */
import { isFunction, isLiteral } from "../../syntax/kinds.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { isBuiltIn } from "../known-globals.ts";
import { hasFixedTruth } from "./constants.ts";
import { isComparison, isGlobal, isLogicalAssignment, isNullish } from "./nodes.ts";

/** These are bits. */
export enum Trait {
  None = 0,
  Nullish = 1,
  /** Never nullish. */
  Present = 2,
  /** Always `true`, or always `false`. */
  OneBoolean = 4,
  NoBoolean = 8,
  /** It converts to the same number every time, as `[a, b]` does and `[a]` does not. */
  OneNumber = 16,
  /** An object that nothing else has a reference to. */
  Fresh = 32,
}

const VALUE = Trait.Present | Trait.NoBoolean;

export function traitsOf(node: Node): Trait {
  if (isNullish(node)) return Trait.Nullish | Trait.NoBoolean | Trait.OneNumber;
  const yields = resultTypeOf(node);
  if (yields === "boolean") {
    const canBeFixed =
      node.type !== Type.BinaryExpression &&
      !(node.type === Type.UnaryExpression && node.operator === "delete");
    return Trait.Present | (canBeFixed && hasFixedTruth(node) ? Trait.OneBoolean : Trait.None);
  }
  if (yields === undefined) return traitsOfParts(node);
  return (
    VALUE |
    (yields === "new object" ? Trait.Fresh : Trait.None) |
    (convertsAlike(node) ? Trait.OneNumber : Trait.None)
  );
}

/** Undefined where the form does not tell. */
function resultTypeOf(node: Node): "boolean" | "new object" | "other" | undefined {
  switch (node.type) {
    case Type.BooleanLiteral:
      return "boolean";
    case Type.ArrayExpression:
    case Type.ClassExpression:
    case Type.ObjectExpression:
    case Type.RegExpLiteral:
      return "new object";
    case Type.TemplateLiteral:
    case Type.UpdateExpression:
      return "other";
    case Type.UnaryExpression:
      return node.operator === "!" || node.operator === "delete" ? "boolean" : "other";
    case Type.BinaryExpression:
      return isComparison(node.operator) || node.operator.startsWith("in") ? "boolean" : "other";
    case Type.AssignmentExpression:
      return node.operator === "=" || isLogicalAssignment(node.operator) ? undefined : "other";
    case Type.CallExpression:
    case Type.NewExpression: {
      const { callee } = node;
      const name =
        callee.type === Type.Identifier && isGlobal(callee, callee.name) ? callee.name : "";
      // Anyone else's constructor may return an object that it made earlier.
      if (node.type === Type.NewExpression) return isBuiltIn(name) ? "new object" : "other";
      return name === "Boolean"
        ? "boolean"
        : name === "Number" || name === "String"
          ? "other"
          : undefined;
    }
    default:
      return isFunction(node) ? "new object" : isLiteral(node) ? "other" : undefined;
  }
}

function convertsAlike(node: Node): boolean {
  if (node.type === Type.TemplateLiteral) return node.expressions.length === 0;
  if (node.type === Type.UnaryExpression) return node.operator === "typeof";
  if (node.type !== Type.ArrayExpression) {
    return (
      isLiteral(node) ||
      isFunction(node) ||
      node.type === Type.ObjectExpression ||
      node.type === Type.ClassExpression
    );
  }
  // Two items put a comma in its text, which is then no number.
  const items = node.elements.filter((item) => item !== null && item.type !== Type.SpreadElement);
  return node.elements.length === 0 || items.length > 1;
}

/** For an expression whose value is that of one of its parts. */
function traitsOfParts(node: Node): Trait {
  switch (node.type) {
    case Type.SequenceExpression:
      return traitsOf(node.expressions.at(-1)!);
    case Type.AssignmentExpression:
      return node.operator === "=" ? traitsOf(node.right) : Trait.None;
    case Type.LogicalExpression:
      return node.operator === "??" ? traitsOf(node.right) & Trait.Present : Trait.None;
    case Type.ConditionalExpression:
      return traitsOf(node.consequent) & Trait.Fresh && traitsOf(node.alternate) & Trait.Fresh;
    default:
      return Trait.None;
  }
}
