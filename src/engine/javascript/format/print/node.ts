/** Formats any node: its own layout, and around that its decorators, parentheses and comments. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { findComments, hasComment, isIgnored } from "../comments/attached.ts";
import { isTypeCast, Role } from "../../../text/comments/comment.ts";
import { formatLeadingComments, formatTrailingComments, withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { text, type Doc } from "../../../doc/doc.ts";
import { softIndent } from "../../../doc/shapes.ts";
import { isJsxElement } from "../node-kinds.ts";
import { Hug } from "./arguments.ts";
import { formatArray } from "./arrays.ts";
import { formatArrow } from "./arrows.ts";
import { formatAssignment } from "./assignments.ts";
import { formatBinary } from "./binary.ts";
import { formatCall, formatImportCall } from "./calls.ts";
import { formatClassBody, formatClassMethod, formatClassProperty } from "./class-members.ts";
import { formatClass } from "./classes.ts";
import { formatConditional } from "./conditionals.ts";
import {
  formatCatch,
  formatDoWhile,
  formatFor,
  formatForEach,
  formatIf,
  formatSwitch,
  formatSwitchCase,
  formatTry,
  formatWhileOrWith,
} from "./control-flow.ts";
import {
  formatAwait,
  formatBinding,
  formatDefault,
  formatDotted,
  formatIdentifier,
  formatJsdocCast,
  formatMember,
  formatSequence,
  formatUnary,
  formatUpdate,
  formatYield,
} from "./expressions.ts";
import { formatFunction } from "./functions.ts";
import { formatIgnored, formatIgnoredCode } from "./ignored.ts";
import { formatJsxNode } from "./jsx.ts";
import { formatKey } from "./keys.ts";
import { formatRegExp, formatString } from "./literals.ts";
import { normalizeNumber } from "../../../text/literals.ts";
import {
  formatDefaultExport,
  formatExportAll,
  formatImport,
  formatNamedExport,
  formatSpecifier,
} from "./modules.ts";
import { formatObject, formatObjectPattern, formatProperty } from "./objects.ts";
import { needsParentheses } from "./parentheses.ts";
import {
  formatBlock,
  formatExpressionStatement,
  formatJump,
  formatLabeled,
  formatReturnOrThrow,
  formatVariables,
  withStatementComments,
} from "./statements.ts";
import { formatTaggedTemplate, formatTemplate } from "./templates.ts";
import { typeNeedsParentheses } from "./type-parentheses.ts";
import { formatTypeScriptNode } from "./typescript.ts";
import { isCompactUnion } from "./unions.ts";
import { isFunctionOrArrow } from "../../syntax/kinds.ts";

export function formatNode(node: Node, context: Context): Doc {
  if (context.isDeep) {
    const prepared = context.sharedDocs.get(node);
    if (prepared !== undefined) return prepared;
  }
  if (node.comments !== null && isIgnored(node)) return formatIgnored(node, context);
  return complete(node, formatBare(node, context), context);
}

/** Puts `separator` before the trailing comments. Ignored code has its own in its text. */
export function formatFollowedBy(node: Node, separator: Doc, context: Context): Doc {
  if (node.comments === null) return [formatNode(node, context), separator];
  if (isIgnored(node)) return formatIgnored(node, context);
  return complete(node, [formatBare(node, context), separator], context);
}

export function formatOptional(node: Node | null, context: Context): Doc {
  return node === null ? "" : formatNode(node, context);
}

export function formatEach(nodes: readonly Node[], context: Context): Doc[] {
  const docs: Doc[] = [];
  for (let index = 0; index < nodes.length; index++) docs.push(formatNode(nodes[index], context));
  return docs;
}

/** For a part of a callback, which is laid out twice. Without this, nesting would double the work. */
export function formatShared(node: Node, context: Context): Doc {
  let doc = context.sharedDocs.get(node);
  if (doc === undefined) context.sharedDocs.set(node, (doc = formatNode(node, context)));
  return doc;
}

/** Adds what surrounds the layout of a node. */
export function complete(node: Node, bare: Doc, context: Context): Doc {
  if (node.comments === null) return needsParentheses(node, context) ? ["(", bare, ")"] : bare;
  const hasParentheses = needsParentheses(node, context);
  if (hasParentheses && isCalledAtOnce(node) && hasComment(node, Role.Leading | Role.Trailing)) {
    return ["(", softIndent(withComments(node, bare, context)), ")"];
  }
  if (hasParentheses && isCastInConditional(node))
    return ["(", withComments(node, bare, context), ")"];
  if (node.type === Type.ExpressionStatement) return withStatementComments(node, bare, context);
  const doc = hasParentheses ? ["(", bare, ")"] : bare;
  return printsOwnComments(node) ? doc : withComments(node, doc, context);
}

/** In `a ? b : (c ?? d)`, a JSDoc cast of `c` must not end up before the added parenthesis. */
function isCastInConditional(node: Node): boolean {
  const parent = node.parent!;
  return (
    node.type === Type.LogicalExpression &&
    parent.type === Type.ConditionalExpression &&
    parent.test !== node &&
    hasComment(node, Role.Leading, isTypeCast)
  );
}

/** `(function () {})()` */
export function isCalledAtOnce(node: Node): boolean {
  const parent = node.parent!;
  return (
    isFunctionOrArrow(node) &&
    ((parent.type === Type.CallExpression && parent.callee === node) ||
      parent.type === Type.TaggedTemplateExpression)
  );
}

/** Some nodes, or their parents, put the comments inside the indentation or braces they add. */
export function printsOwnComments(node: Node): boolean {
  const parent = node.parent!;
  if (isJsxElement(node)) return true;
  if (
    node.type === Type.TSUnionType &&
    !isCompactUnion(node) &&
    !typeNeedsParentheses(node, parent)
  )
    return true;
  switch (parent.type) {
    case Type.JSXSpreadAttribute:
    case Type.JSXSpreadChild:
      return true;
    case Type.TSUnionType:
      return !isCompactUnion(parent);
    case Type.ClassDeclaration:
    case Type.ClassExpression:
      return node === parent.id || node === parent.typeParameters || node === parent.superClass;
    case Type.TSInterfaceDeclaration:
      return node === parent.id || node === parent.typeParameters;
    default:
      return false;
  }
}

// prettier-ignore
function formatBare(node: Node, context: Context): Doc {
  switch (node.type) {
    case Type.Identifier: return formatIdentifier(node, context);
    case Type.PrivateIdentifier: return text("#" + node.name);
    case Type.StringLiteral: return formatString(node, context);
    case Type.NumericLiteral: return normalizeNumber(node.raw!);
    case Type.BigIntLiteral: return node.raw!.toLowerCase();
    case Type.BooleanLiteral: return node.value ? "true" : "false";
    case Type.NullLiteral: return "null";
    case Type.RegExpLiteral: return formatRegExp(node);
    case Type.TemplateLiteral: return formatTemplate(node, node.expressions, context);
    case Type.TaggedTemplateExpression: return formatTaggedTemplate(node, context);
    case Type.ThisExpression: case Type.TSThisType: return "this";
    case Type.Super: return "super";
    case Type.ArrayExpression: return formatArray(node, node.elements, context);
    case Type.ArrayPattern: return formatBinding(node, formatArray(node, node.elements, context), context);
    case Type.ObjectExpression: return formatObject(node, node.properties, context);
    case Type.ObjectPattern: return formatObjectPattern(node, context);
    case Type.Property: return formatProperty(node, context);
    case Type.SpreadElement: return ["...", formatNode(node.argument, context)];
    case Type.RestElement: return formatBinding(node, ["...", formatNode(node.argument, context)], context);
    case Type.AssignmentPattern: return formatDefault(node, context);
    case Type.FunctionExpression: case Type.FunctionDeclaration: case Type.TSDeclareFunction: return formatFunction(node, context);
    case Type.ArrowFunctionExpression: return formatArrow(node, Hug.None, context)!;
    case Type.ClassExpression: case Type.ClassDeclaration: return formatClass(node, context);
    case Type.MemberExpression: return formatMember(node, context);
    case Type.CallExpression: case Type.NewExpression: return formatCall(node, context);
    case Type.ImportExpression: return formatImportCall(node, context);
    case Type.ChainExpression: return formatNode(node.expression, context);
    case Type.MetaProperty: return formatDotted(node.meta, node.property, context);
    case Type.UnaryExpression: return formatUnary(node, context);
    case Type.UpdateExpression: return formatUpdate(node, context);
    case Type.BinaryExpression: case Type.LogicalExpression: return formatBinary(node, context);
    case Type.AssignmentExpression: return formatAssignment(node, formatNode(node.left, context), " " + node.operator, node.right, context);
    case Type.ConditionalExpression: case Type.TSConditionalType: return formatConditional(node, context);
    case Type.SequenceExpression: return formatSequence(node, context);
    case Type.AwaitExpression: return formatAwait(node, context);
    case Type.YieldExpression: return formatYield(node, context);
    case Type.ParenthesizedExpression: return formatJsdocCast(node, context);

    case Type.ExpressionStatement: return formatExpressionStatement(node, context);
    case Type.BlockStatement: case Type.StaticBlock: case Type.TSModuleBlock: return formatBlock(node, context);
    case Type.EmptyStatement: return ";";
    case Type.DebuggerStatement: return "debugger" + context.semicolon;
    case Type.ReturnStatement: case Type.ThrowStatement: return formatReturnOrThrow(node, context);
    case Type.LabeledStatement: return formatLabeled(node, context);
    case Type.BreakStatement: case Type.ContinueStatement: return formatJump(node, context);
    case Type.IfStatement: return formatIf(node, context);
    case Type.SwitchStatement: return formatSwitch(node, context);
    case Type.SwitchCase: return formatSwitchCase(node, context);
    case Type.TryStatement: return formatTry(node, context);
    case Type.CatchClause: return formatCatch(node, context);
    case Type.WhileStatement: case Type.WithStatement: return formatWhileOrWith(node, context);
    case Type.DoWhileStatement: return formatDoWhile(node, context);
    case Type.ForStatement: return formatFor(node, context);
    case Type.ForInStatement: case Type.ForOfStatement: return formatForEach(node, context);
    case Type.VariableDeclaration: return formatVariables(node, context);
    case Type.VariableDeclarator: return formatAssignment(node, formatNode(node.id, context), " =", node.init, context);

    case Type.ClassBody: return formatClassBody(node, context);
    case Type.MethodDefinition: return formatClassMethod(node, context);
    case Type.PropertyDefinition: return formatClassProperty(node, context);
    case Type.Decorator: return ["@", formatNode(node.expression, context)];

    case Type.ImportDeclaration: return formatImport(node, context);
    case Type.ExportNamedDeclaration: return formatNamedExport(node, context);
    case Type.ExportDefaultDeclaration: return formatDefaultExport(node, context);
    case Type.ExportAllDeclaration: return formatExportAll(node, context);
    case Type.ImportSpecifier: return formatSpecifier(node, node.imported, node.local, context);
    case Type.ExportSpecifier: return formatSpecifier(node, node.local, node.exported, context);
    case Type.ImportDefaultSpecifier: return formatNode(node.local, context);
    case Type.ImportNamespaceSpecifier: return ["* as ", formatNode(node.local, context)];
    case Type.ImportAttribute: return formatAssignment(node, formatKey(node, node.key, context), ":", node.value, context);

    default: return node.type <= Type.JSXText ? formatJsxNode(node, context) : formatTypeScriptNode(node, context);
  }
}

/** The leading comments of a node, and the node with its other comments. */
export function splitLeadingComments(node: Node, context: Context): [Doc, Doc] {
  const leading = formatLeadingComments(node, context);
  if (isIgnored(node)) {
    return [leading, [formatIgnoredCode(node, context), formatTrailingComments(node)]];
  }
  const all = node.comments;
  const others = findComments(node, Role.Trailing | Role.Dangling);
  node.comments = others.length > 0 ? [...others] : null;
  const rest = formatNode(node, context);
  node.comments = all;
  return [leading, rest];
}
