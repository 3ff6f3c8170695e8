/** The layout of `experimentalTernaries`, in which `?` ends the question and `:` starts a line. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { CHILD_SLOTS, readSlot } from "../../syntax/nodes/storage.ts";
import { Role, spansLines } from "../../../text/comments/comment.ts";
import {
  breakParent,
  group,
  hardline,
  ifBreak,
  ifGroupBreaks,
  indent,
  line,
  softline,
  text,
  type Doc,
  type DocNode,
} from "../../../doc/doc.ts";
import { softIndent, softParentheses } from "../../../doc/shapes.ts";
import { hasComment } from "../comments/attached.ts";
import { formatDanglingComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  branchesOf,
  isJsxElement,
  isOptionalChain,
  type Conditional,
  leftChildOf,
} from "../node-kinds.ts";
import {
  isAlternate,
  isBranchOfConditional,
  isObjectOfDot,
  outermostConditional,
  startsAssignedChain,
} from "./conditionals.ts";
import { formatNode } from "./node.ts";
import { isSlight } from "./simplicity.ts";

enum Form {
  /**
   * isReady(job) ?
   *   start(job)
   * : wait(job)
   */
  Stack,
  /**
   * isEmpty ? "none"
   * : isFull ? "all"
   * : "some"
   */
  Row,
  /**
   * !job ? null : (
   *   start(job)
   * )
   */
  Guard,
}

/** The most parts that a test may have in a guard, and in a row inside another conditional. */
const GUARD_TEST_PARTS = 3;
const NESTED_TEST_PARTS = 1;

/** `isBesideOperator`: it is assigned, and the assignment has not put it on a line of its own. */
export function formatCuriousConditional(
  node: Conditional,
  isBesideOperator: boolean,
  context: Context,
): Doc {
  const form = chooseForm(node, context);
  const question = formatQuestion(node, context);
  const answer = formatAnswer(node, context);
  // The question and its answer, where they may share a line though the whole is broken.
  const row =
    form === Form.Stack ? null : group([question, ifGroupBreaks(question, answer, group(answer))]);
  const isForced = nestsAnother(node) || hasTallComment(node);
  const doc = [
    row ?? [question, answer],
    hasComment(node, Role.Dangling) ? indent([hardline, formatDanglingComments(node)]) : "",
    formatOtherwise(node, form, row, context),
    isObjectOfDot(node) && !startsAssignedChain(node) ? softline : "",
    isForced ? breakParent : "",
  ];

  if (isBranchOfConditional(node)) return doc;
  // In a question, a conditional type has its parentheses already.
  if (node.type === Type.TSConditionalType && isNested(node)) return group(softIndent(doc));
  if (isBesideOperator) return group(indent(isForced ? doc : [softline, group(doc)]));
  if (startsAssignedChain(node)) return group(indent([softline, doc]));
  // After `return`, one that nests another gets parentheses from the statement.
  return group(isReturned(node) && !nestsAnother(node) ? indent(doc) : doc);
}

function chooseForm(node: Conditional, context: Context): Form {
  if (isInChain(node)) return Form.Row;
  if (node.type === Type.TSConditionalType) return isNested(node) ? Form.Stack : Form.Row;
  if (isNested(node))
    return countParts(node.test, context) <= NESTED_TEST_PARTS ? Form.Row : Form.Stack;
  const isGuard = isInMarkup(node)
    ? node.consequent.type === Type.NullLiteral
    : isSlight(node.consequent, context) && countParts(node.test, context) <= GUARD_TEST_PARTS;
  return isGuard ? Form.Guard : Form.Stack;
}

/** The nodes below `root`, without those in lists such as arguments. Exact up to the limits. */
function countParts(root: Node, { isTypeScript }: Context): number {
  const parts = [root];
  let count = 0;
  for (let node = parts.pop(); node && count <= GUARD_TEST_PARTS; node = parts.pop()) {
    // To Prettier, `a?.b` has one more part in TypeScript than in JavaScript.
    const continuesChain = node !== root && leftChildOf(node.parent!) === node;
    if (isTypeScript && !continuesChain && isOptionalChain(node)) count++;
    for (let rest = CHILD_SLOTS[node.type]; rest !== 0; rest >>= 3) {
      const child = readSlot(node, (rest & 7) - 1);
      if (child === null || Array.isArray(child)) continue;
      parts.push(child as Node);
      count++;
    }
  }
  return count;
}

/** One of the conditionals in `a ? b : c ? d : e`. */
function isInChain(node: Conditional): boolean {
  return isAlternate(node) || branchesOf(node)[1].type === node.type;
}

function isNested(node: Conditional): boolean {
  return node.parent!.type === node.type;
}

function nestsAnother(node: Conditional): boolean {
  return branchesOf(node).some((branch) => branch.type === node.type);
}

/** In the braces of JSX. In those of an attribute, only the inner conditionals count. */
function isInMarkup(node: Conditional): boolean {
  const holder = outermostConditional(node).parent!;
  if (holder.type !== Type.JSXExpressionContainer) return false;
  return holder !== node.parent || holder.parent!.type !== Type.JSXAttribute;
}

function isReturned({ parent }: Node): boolean {
  return parent!.type === Type.ReturnStatement || parent!.type === Type.ThrowStatement;
}

function hasTallComment(node: Conditional): boolean {
  const asked =
    node.type === Type.ConditionalExpression ? [node.test] : [node.checkType, node.extendsType];
  return [...asked, ...branchesOf(node)].some((part) => hasComment(part, Role.Any, spansLines));
}

/** Up to the `?`. What takes several lines gets parentheses. */
function formatQuestion(node: Conditional, context: Context): DocNode {
  if (node.type === Type.ConditionalExpression) {
    const test = softParentheses(formatNode(node.test, context));
    return group([test, " ?"], node.test.type === node.type);
  }
  const subject = formatNode(node.checkType, context);
  const doc = formatNode(node.extendsType, context);
  const { type } = node.extendsType;
  const isEnclosed = type === Type.TSMappedType || type === Type.TSConditionalType;
  const pattern = isEnclosed ? doc : group(softParentheses(doc));
  return group([subject, " extends ", pattern, " ?"]);
}

function formatAnswer(node: Conditional, context: Context): Doc {
  const [answer] = branchesOf(node);
  const isTallMarkup =
    isInMarkup(node) && (isJsxElement(answer) || isBranchOfConditional(node) || isInChain(node));
  const gap = isTallMarkup || answer.type === node.type ? hardline : line;
  return indent([gap, formatNode(answer, context)]);
}

/** From the `:` on. */
function formatOtherwise(
  node: Conditional,
  form: Form,
  row: DocNode | null,
  context: Context,
): Doc {
  const [, otherwise] = branchesOf(node);
  const doc = formatNode(otherwise, context);
  if (otherwise.type === node.type) return [hardline, ": ", doc];

  // It lines up with the answer above it, which in a chain may have stayed in its row.
  const toIndent = gapToIndent(context);
  const gap = isInChain(node) ? ifGroupBreaks(row, toIndent, " ") : ifBreak(toIndent, " ");
  const closing = form !== Form.Guard && isInMarkup(node) ? softline : "";
  const below = [line, ":", gap, group([indent(doc), closing])];
  if (form !== Form.Guard) return below;
  const before = hasComment(node, Role.Dangling) ? hardline : " ";
  return ifGroupBreaks(row, below, [before, ": ", group(softParentheses(doc))]);
}

/** What takes a line from just after a `:` to the next level of indentation. */
function gapToIndent({ options }: Context): Doc {
  return options.useTabs ? text("\t") : " ".repeat(Math.max(options.tabWidth - 1, 1));
}
