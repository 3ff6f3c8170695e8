/** The values that can be told without running the program. */
import { type Expression, type Identifier, type Node, Type } from "../../syntax/nodes.ts";
import { applyBinary, applyUnary, type Constant, UNKNOWN } from "../../syntax/operations.ts";
import { globalMemberName, isGlobal } from "./nodes.ts";

export type Value = Constant | bigint;

/** Keeps cycles such as `const a = b, b = a`, and doubling chains of constants, from costing time. */
const MAX_STEPS = 500;

export function staticValueOf(node: Node): Value {
  return evaluate(node, { steps: MAX_STEPS });
}

/** The initializer of a variable that is never assigned again. */
export function constantBehind({ binding }: Identifier): Expression | null {
  if (binding === null || binding.declarations.length !== 1 || binding.writes !== 1) return null;
  const { owner, node } = binding.declarations[0];
  return owner.type === Type.VariableDeclarator && owner.id === node ? owner.init : null;
}

function evaluate(node: Node, budget: { steps: number }): Value {
  if (budget.steps-- <= 0) return UNKNOWN;
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BigIntLiteral:
    case Type.BooleanLiteral:
      return node.value;
    case Type.NullLiteral:
      return null;
    case Type.Identifier: {
      if (isGlobal(node, "undefined")) return undefined;
      if (isGlobal(node, "Infinity")) return Infinity;
      const initializer = constantBehind(node);
      return initializer === null ? UNKNOWN : evaluate(initializer, budget);
    }
    case Type.TemplateLiteral:
    case Type.TaggedTemplateExpression: {
      const isRaw = node.type === Type.TaggedTemplateExpression;
      if (isRaw && globalMemberName(node.tag) !== "String.raw") return UNKNOWN;
      const { quasis, expressions } = isRaw ? node.quasi : node;
      const values = expressions.map((expression) => evaluate(expression, budget));
      if (values.includes(UNKNOWN)) return UNKNOWN;
      const texts = [...values.map(String), ""];
      return quasis.map(({ raw, cooked }, index) => (isRaw ? raw : cooked) + texts[index]).join("");
    }
    case Type.UnaryExpression: {
      const value = evaluate(node.argument, budget);
      if (typeof value === "bigint") return node.operator === "-" ? -value : UNKNOWN;
      return value === UNKNOWN ? UNKNOWN : applyUnary(node.operator, value);
    }
    case Type.BinaryExpression: {
      const left = evaluate(node.left, budget);
      const right = evaluate(node.right, budget);
      if (typeof left === "bigint" || typeof right === "bigint") return UNKNOWN;
      return left === UNKNOWN || right === UNKNOWN
        ? UNKNOWN
        : applyBinary(node.operator, left, right);
    }
    case Type.LogicalExpression: {
      const left = evaluate(node.left, budget);
      const isDecided = node.operator === "??" ? left != null : !left === (node.operator === "&&");
      return left === UNKNOWN || isDecided ? left : evaluate(node.right, budget);
    }
    case Type.MemberExpression:
      return numericConstant(globalMemberName(node));
    case Type.ConditionalExpression: {
      const test = evaluate(node.test, budget);
      return test === UNKNOWN ? UNKNOWN : evaluate(test ? node.consequent : node.alternate, budget);
    }
    case Type.SequenceExpression:
      return evaluate(node.expressions.at(-1)!, budget);
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return evaluate(node.expression, budget);
    default:
      return UNKNOWN;
  }
}

/** The value of "Math.PI" or "Number.EPSILON". */
function numericConstant(path = ""): Value {
  const [owner, name] = path.split(".");
  const value: unknown = Reflect.get(
    owner === "Math" ? Math : owner === "Number" ? Number : {},
    name,
  );
  return typeof value === "number" ? value : UNKNOWN;
}
