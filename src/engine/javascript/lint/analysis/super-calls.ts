/** Where a derived class's constructor stands with its `super()` call, along every path. */
import { isFunction } from "../../syntax/kinds.ts";
import { type CallExpression, type MethodDefinition, type Node, Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { Flow, type Paths } from "./flow.ts";
import { isLogicalAssignment } from "./nodes.ts";

export const BEFORE_SUPER: Paths = 1;
export const AFTER_SUPER: Paths = 2;

/** What the class extends, if `member` is a constructor with a body. */
export function superClassOf(member: MethodDefinition): Node | null {
  if (member.kind !== "constructor" || member.value.type !== Type.FunctionExpression) return null;
  const owner = member.parent!.parent!;
  const isClass = owner.type === Type.ClassDeclaration || owner.type === Type.ClassExpression;
  return isClass ? owner.superClass : null;
}

export function traceSuperCalls(constructor: MethodDefinition): SuperFlow {
  return new SuperFlow().trace(constructor.value);
}

class SuperFlow extends Flow {
  /** Each reachable `super()`, with the paths that lead to it. */
  readonly calls = new Map<CallExpression, Paths>();
  /** Each `this` and `super.name` that can run before `super()`. */
  readonly earlyUses = new Set<Node>();

  protected override pass(root: Node, paths: Paths): Paths {
    walk(root, (node) => {
      switch (node.type) {
        case Type.ThisExpression:
        case Type.Super:
          if (paths & BEFORE_SUPER) this.earlyUses.add(node);
          return false;
        case Type.CallExpression:
          if (node.callee.type !== Type.Super) return true;
          for (const argument of node.arguments) paths = this.pass(argument, paths);
          this.calls.set(node, paths);
          paths = AFTER_SUPER;
          return false;
        case Type.LogicalExpression:
          paths = this.passLogical(node, paths);
          return false;
        case Type.ConditionalExpression:
          paths = this.passConditional(node, paths);
          return false;
        case Type.AssignmentExpression:
        case Type.AssignmentPattern:
          if (node.type === Type.AssignmentExpression && !isLogicalAssignment(node.operator)) {
            return true;
          }
          paths = this.pass(node.left, paths);
          paths |= this.pass(node.right, paths);
          return false;
        case Type.ChainExpression:
          paths |= this.pass(node.expression, paths);
          return false;
        case Type.PropertyDefinition:
          paths = this.pass(node.key, paths);
          return false;
        default:
          return !isFunction(node) && node.type !== Type.StaticBlock;
      }
    });
    return paths;
  }

  private passLogical(node: Node, paths: Paths): Paths {
    const optional: Node[] = [];
    for (; node.type === Type.LogicalExpression; node = node.left) optional.push(node.right);
    paths = this.pass(node, paths);
    for (const operand of optional.reverse()) paths |= this.pass(operand, paths);
    return paths;
  }

  private passConditional(node: Node, paths: Paths): Paths {
    let after = 0;
    for (; node.type === Type.ConditionalExpression; node = node.alternate) {
      paths = this.pass(node.test, paths);
      after |= this.pass(node.consequent, paths);
    }
    return after | this.pass(node, paths);
  }
}
