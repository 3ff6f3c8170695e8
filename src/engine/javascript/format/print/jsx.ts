/** JSX apart from the layout of an element's children. */
import {
  Type,
  type JSXAttribute,
  type JSXClosingElement,
  type JSXElement,
  type JSXEmptyExpression,
  type JSXExpressionContainer,
  type JSXFragment,
  type JSXOpeningElement,
  type Node,
} from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { isBlockComment, isLineComment, Role } from "../../../text/comments/comment.ts";
import { formatDanglingComments, withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  group,
  hardline,
  indent,
  line,
  lineSuffixBoundary,
  softline,
  text,
  verbatim,
  type Doc,
} from "../../../doc/doc.ts";
import { softIndent, softParentheses } from "../../../doc/shapes.ts";
import { isJsxElement, skipChainWrappers } from "../node-kinds.ts";
import { precedesEmptyLine } from "../../../text/source-text.ts";
import { formatDotted } from "./expressions.ts";
import { formatElement } from "./jsx-children.ts";
import { chooseQuote } from "../../../text/literals.ts";
import { formatNode, formatOptional } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";

// prettier-ignore
export function formatJsxNode(node: Node, context: Context): Doc {
  switch (node.type) {
    case Type.JSXElement: case Type.JSXFragment: return formatStandingElement(node, context);
    case Type.JSXOpeningElement: return formatOpeningTag(node, context);
    case Type.JSXClosingElement: return formatClosingTag(node, context);
    case Type.JSXOpeningFragment: return formatFragmentTag("<", node);
    case Type.JSXClosingFragment: return formatFragmentTag("</", node);
    case Type.JSXAttribute: return formatAttribute(node, context);
    case Type.JSXSpreadAttribute: return formatSpread(node.argument, context);
    case Type.JSXSpreadChild: return formatSpread(node.expression, context);
    case Type.JSXIdentifier: return text(node.name);
    case Type.JSXNamespacedName: return [formatNode(node.namespace, context), ":", formatNode(node.name, context)];
    case Type.JSXMemberExpression: return formatDotted(node.object, node.property, context);
    case Type.JSXExpressionContainer: return formatContainer(node, context);
    case Type.JSXEmptyExpression: return formatEmptyExpression(node);
    default: throw new Error(`A ${Type[node.type]} cannot be formatted by itself.`);
  }
}

/** An element of several lines gets parentheses, unless brackets already surround it. */
function formatStandingElement(node: JSXElement | JSXFragment, context: Context): Doc {
  const doc = withComments(node, formatElement(node, context), context);
  const parent = node.parent!;
  switch (parent.type) {
    case Type.JSXElement:
    case Type.JSXFragment:
    case Type.JSXAttribute:
    case Type.JSXExpressionContainer:
    case Type.ArrayExpression:
    case Type.CallExpression:
    case Type.NewExpression:
    case Type.ConditionalExpression:
    case Type.ExpressionStatement:
      return doc;
  }
  // As in `{list.map((item) => <Item />)}`.
  const isRenderedItem =
    parent.type === Type.ArrowFunctionExpression &&
    parent.parent!.type === Type.CallExpression &&
    parent.parent!.parent!.type === Type.JSXExpressionContainer;
  return group(
    needsParentheses(node, context) ? softIndent(doc) : softParentheses(doc),
    isRenderedItem,
  );
}

function formatOpeningTag(node: JSXOpeningElement, context: Context): Doc {
  const { attributes, selfClosing } = node;
  const name = [
    "<",
    formatTagName(node.name, context),
    formatOptional(node.typeArguments, context),
  ];
  const hasNameComment = hasComment(node.name) || hasComment(node.typeArguments);
  if (!hasNameComment) {
    const end = selfClosing ? " />" : ">";
    if (attributes.length === 0) return [name, end];
    if (
      attributes.length === 1 &&
      attributes[0].comments === null &&
      isOneLineText(attributes[0])
    ) {
      return group([name, " ", formatNode(attributes[0], context), end]);
    }
  }

  const { singleAttributePerLine, bracketSameLine, jsxBracketSameLine } = context.options;
  const gap = singleAttributePerLine && attributes.length > 1 ? hardline : line;
  const parts: Doc[] = [];
  attributes.forEach((attribute, index) => {
    const isSpaced = index > 0 && precedesEmptyLine(context.text, attributes[index - 1].end);
    parts.push(isSpaced ? [hardline, hardline] : gap, formatNode(attribute, context));
  });
  const closesAtOnce =
    (bracketSameLine || jsxBracketSameLine) &&
    attributes.length > 0 &&
    !hasComment(attributes.at(-1)!, Role.Trailing);
  return group([
    name,
    indent(parts),
    selfClosing ? [line, "/>"] : closesAtOnce ? ">" : [softline, ">"],
  ]);
}

/** A comment right after the `<` would read as a closing tag. */
function formatTagName(name: Node, context: Context): Doc {
  const doc = formatNode(name, context);
  if (hasComment(name, Role.Leading, isLineComment)) return indent([hardline, doc]);
  return hasComment(name, Role.Leading) ? [" ", doc] : doc;
}

function isOneLineText(attribute: Node): boolean {
  return (
    attribute.type === Type.JSXAttribute &&
    attribute.value?.type === Type.StringLiteral &&
    !attribute.value.raw!.includes("\n")
  );
}

function formatClosingTag({ name }: JSXClosingElement, context: Context): Doc {
  const doc = formatNode(name, context);
  if (hasComment(name, Role.Leading, isLineComment))
    return ["</", indent([hardline, doc]), hardline, ">"];
  return [hasComment(name, Role.Leading, isBlockComment) ? "</ " : "</", doc, ">"];
}

function formatFragmentTag(open: string, node: Node): Doc {
  if (node.comments === null) return open + ">";
  const comments = formatDanglingComments(node);
  if (hasComment(node, Role.Any, isLineComment))
    return [open, indent([hardline, comments]), hardline, ">"];
  return [open, indent([open === "<" ? "" : " ", comments]), ">"];
}

function formatAttribute({ name, value }: JSXAttribute, context: Context): Doc {
  const key = formatNode(name, context);
  if (value === null) return key;
  if (value.type !== Type.StringLiteral) return [key, "=", formatNode(value, context)];
  const content = value.raw!.slice(1, -1).replaceAll("&apos;", "'").replaceAll("&quot;", '"');
  const quote = chooseQuote(content, context.options.jsxSingleQuote);
  const escaped = content.replaceAll(quote, quote === '"' ? "&quot;" : "&apos;");
  return [key, "=", withComments(value, verbatim(quote + escaped + quote), context)];
}

function formatSpread(value: Node, context: Context): Doc {
  const doc = ["...", formatNode(value, context)];
  if (value.comments === null || isJsxElement(value)) return ["{", doc, "}"];
  return ["{", softIndent(withComments(value, doc, context)), "}"];
}

function formatContainer(node: JSXExpressionContainer, context: Context): Doc {
  const doc = formatNode(node.expression, context);
  const inner = hugsBraces(node.expression, node.parent!) ? doc : softIndent(doc);
  return group(["{", inner, lineSuffixBoundary, "}"]);
}

function hugsBraces(node: Node, holder: Node): boolean {
  if (node.type === Type.JSXEmptyExpression) return true;
  if (node.comments !== null) return false;
  switch (node.type) {
    case Type.ArrayExpression:
    case Type.ObjectExpression:
    case Type.ArrowFunctionExpression:
    case Type.FunctionExpression:
    case Type.TemplateLiteral:
    case Type.TaggedTemplateExpression:
      return true;
    case Type.AwaitExpression:
      return hugsBraces(node.argument, node) || node.argument.type === Type.JSXElement;
    case Type.ConditionalExpression:
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return isJsxElement(holder);
    default:
      return skipChainWrappers(node).type === Type.CallExpression;
  }
}

function formatEmptyExpression(node: JSXEmptyExpression): Doc {
  const comments = formatDanglingComments(node);
  return hasComment(node, Role.Any, isLineComment)
    ? [indent([hardline, comments]), hardline]
    : comments;
}
