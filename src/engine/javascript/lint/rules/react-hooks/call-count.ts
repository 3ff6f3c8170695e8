/** How often one call runs each time its function does. Runs that end in a `throw` do not count. */
import { isLoop } from "../../../syntax/kinds.ts";
import {
  type CallExpression,
  type MemberExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { Flow, type Paths } from "../../analysis/flow.ts";
import { findAncestor, isLogicalAssignment, testOf } from "../../analysis/nodes.ts";
import { contains } from "../../analysis/text.ts";

/** The kinds of path, by how often they have passed the call. */
const NEVER = 1;
const ONCE = 2;
const AGAIN = 4;

export function countRuns(
  call: CallExpression,
  root: Node,
): { maySkip: boolean; mayRepeat: boolean } {
  const flow = new CallFlow(call).trace(root);
  const leaving = flow.atEnd | flow.returned | flow.answered;
  const isInDoLoop =
    findAncestor(call, (outer) => outer === root || outer.type === Type.DoWhileStatement) !== root;
  return {
    maySkip: flow.passed !== 0 && (leaving & NEVER) !== 0,
    mayRepeat: isInDoLoop || (flow.passed & ~NEVER) !== 0,
  };
}

class CallFlow extends Flow {
  /** The kinds of path that get to the call. */
  passed: Paths = 0;
  private readonly call: CallExpression;

  constructor(call: CallExpression) {
    super();
    this.call = call;
  }

  protected override evaluate(node: Node | null, paths: Paths): Paths {
    if (node === null || !contains(node, this.call)) return super.evaluate(node, paths);
    // Something may throw before the call, unless the call comes first.
    if (!startsWith(node, this.call)) super.evaluate(node, paths);
    return super.evaluate(node, this.advance(node, paths));
  }

  private advance(node: Node, paths: Paths): Paths {
    const isOptional = isOptionalIn(node, this.call);
    // React's own rule passes a call that opens the test of a loop.
    const isLoopTest = !isOptional && testOf(node.parent!) === node && isLoop(node.parent!);
    this.passed |= isLoopTest ? paths & NEVER : paths;
    const after = (paths & NEVER ? ONCE : 0) | (paths & ~NEVER ? AGAIN : 0);
    return isOptional ? paths | after : after;
  }
}

/** Whether no other name or key comes before `call` in `node`. */
function startsWith(node: Node, call: Node): boolean {
  let isFirst = true;
  walk(node, (inner) => {
    if (inner.start >= call.start) return false;
    if (inner.type === Type.ObjectPattern) isFirst = false;
    if (inner.type !== Type.Identifier || inner.binding === null) return true;
    isFirst &&= inner.binding.declarations.some((declared) => declared.node === inner);
    return false;
  });
  return isFirst;
}

/** Whether `outer` can be evaluated without `inner`. */
function isOptionalIn(outer: Node, inner: Node): boolean {
  for (let node = inner; node !== outer; node = node.parent!) {
    const parent = node.parent!;
    switch (parent.type) {
      case Type.LogicalExpression:
      case Type.AssignmentPattern:
        if (parent.right === node) return true;
        break;
      case Type.AssignmentExpression:
        if (parent.right === node && isLogicalAssignment(parent.operator)) return true;
        break;
      case Type.ConditionalExpression:
        if (parent.test !== node) return true;
        break;
      case Type.CallExpression:
      case Type.MemberExpression:
        if (leftOf(parent) !== node && mayBeCutShort(parent)) return true;
    }
  }
  return false;
}

function leftOf(link: CallExpression | MemberExpression): Node {
  return link.type === Type.CallExpression ? link.callee : link.object;
}

function mayBeCutShort(node: Node): boolean {
  for (
    ;
    node.type === Type.CallExpression || node.type === Type.MemberExpression;
    node = leftOf(node)
  ) {
    if (node.optional) return true;
  }
  return false;
}
