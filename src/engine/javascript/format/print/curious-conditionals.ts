/**
 * The layout of `experimentalTernaries`:
 *
 * isSmall ? small
 * : isHuge ?
 *   huge
 * : medium
 */
import { Type } from "../../syntax/nodes.ts";
import { forEachChild } from "../../syntax/walk.ts";
import { hasComment } from "../comments/attached.ts";
import { Role, spansLines } from "../../../text/comments/comment.ts";
import { formatDanglingComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  align,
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
import { softParentheses } from "../../../doc/shapes.ts";
import { branchesOf, isJsxElement, type Conditional } from "../node-kinds.ts";
import {
  isAlternate,
  isBranchOfConditional,
  isObjectOfDot,
  outermostConditional,
  startsAssignedChain,
} from "./conditionals.ts";
import { formatNode } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";
import { hasFewNodes, isShortArgument } from "./simplicity.ts";

/** `isBesideOperator`: the conditional is a value that may start on the line of its `=` or `:`. */
export function formatCuriousConditional(
  node: Conditional,
  isBesideOperator: boolean,
  context: Context,
): Doc {
  const parent = node.parent!;
  const [consequent, alternate] = branchesOf(node);
  const isNested = parent.type === node.type;
  const isChain = consequent.type === node.type || alternate.type === node.type;
  const isForced = isChain || hasMultilineComment(node);
  const movesDown = startsAssignedChain(node);
  const doc = [
    formatCases(node, context),
    isObjectOfDot(node) && !movesDown ? softline : "",
    isForced ? breakParent : "",
  ];

  if (isBesideOperator && !isForced) return group(indent([softline, group(doc)]));
  const isReturned = parent.type === Type.ReturnStatement || parent.type === Type.ThrowStatement;
  if (isBesideOperator || (isReturned && !isChain)) return group(indent(doc));
  const isType = node.type === Type.TSConditionalType;
  if (movesDown || (isType && isNested && !isBranchOfConditional(node))) {
    return group([
      indent([softline, doc]),
      isType && needsParentheses(node, context) ? softline : "",
    ]);
  }
  return isBranchOfConditional(node) ? doc : group(doc);
}

function hasMultilineComment(node: Conditional): boolean {
  let found = false;
  forEachChild(node, (child) => (found ||= hasComment(child, Role.Any, spansLines)));
  return found;
}

function formatCases(node: Conditional, context: Context): Doc {
  const [consequent, alternate] = branchesOf(node);
  const isExpression = node.type === Type.ConditionalExpression;
  const isNested = node.parent!.type === node.type;
  const continues = alternate.type === node.type;
  const isInChain = continues || isAlternate(node);
  const isInJsx = isExpression && isJsxChild(node);
  // With a slight test and consequent, as in `!a ? null : (…)`, only the alternate moves down.
  const isGuard =
    isExpression &&
    !continues &&
    !isNested &&
    (isInJsx
      ? consequent.type === Type.NullLiteral
      : isShortArgument(consequent, context) && hasFewNodes(node.test, 3));
  const pairsUp =
    isGuard ||
    isInChain ||
    (isExpression ? isNested && hasFewNodes(node.test, 1) : consequent.type !== node.type);

  const test = group([formatTest(node, context), " ?"]);
  const startsBelow =
    consequent.type === node.type ||
    (isInJsx && (isJsxElement(consequent) || isNested || continues));
  const isInnerType = !isExpression && isBranchOfConditional(node) && !isInChain;
  const yes = indent([
    startsBelow || isInnerType ? hardline : line,
    formatNode(consequent, context),
  ]);
  const pair = pairsUp
    ? group([test, isInChain ? yes : ifGroupBreaks(test, yes, group(yes))])
    : null;

  const comments = formatDanglingComments(node);
  const no = formatNode(alternate, context);
  const head = [
    pair ?? [test, yes],
    comments === "" ? "" : [indent([hardline, comments]), breakParent],
  ];
  if (continues) return [head, hardline, ": ", no];
  return [
    head,
    comments !== "" ? hardline : isGuard ? ifGroupBreaks(pair, line, " ") : line,
    ":",
    formatGapAfterColon(pair, isInChain || isGuard, context),
    group([
      indent(isGuard ? ifGroupBreaks(pair, no, align(-1, softParentheses(no))) : no),
      isInJsx && !isGuard ? softline : "",
    ]),
  ];
}

function isJsxChild(node: Conditional): boolean {
  return (
    outermostConditional(node).parent!.type === Type.JSXExpressionContainer &&
    node.parent!.parent!.type !== Type.JSXAttribute
  );
}

function formatTest(node: Conditional, context: Context): Doc {
  if (node.type === Type.ConditionalExpression) {
    const test = softParentheses(formatNode(node.test, context));
    return node.test.type === node.type ? [test, breakParent] : test;
  }
  const { checkType, extendsType } = node;
  const bound = formatNode(extendsType, context);
  const hasBrackets = extendsType.type === node.type || extendsType.type === Type.TSMappedType;
  return [
    formatNode(checkType, context),
    " extends ",
    hasBrackets ? bound : group(softParentheses(bound)),
  ];
}

/** With wide indentation, the alternate lines up with a consequent that is on its own line. */
function formatGapAfterColon(pair: DocNode | null, staysClose: boolean, context: Context): Doc {
  const { useTabs, tabWidth } = context.options;
  if (!useTabs && tabWidth <= 2) return " ";
  const filler = useTabs ? text("\t") : " ".repeat(tabWidth - 1);
  if (pair === null) return ifBreak(filler, " ");
  return ifGroupBreaks(pair, filler, staysClose ? " " : ifBreak(filler, " "));
}
