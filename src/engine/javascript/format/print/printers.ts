/** The printer of each type of node. It leaves out parentheses and comments. */
import { Type, type Node } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { text, type Doc } from "../../../doc/doc.ts";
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
import {
  formatBlock,
  formatExpressionStatement,
  formatJump,
  formatLabeled,
  formatReturnOrThrow,
  formatVariables,
} from "./statements.ts";
import { formatTaggedTemplate, formatTemplate } from "./templates.ts";
import { formatTypeScriptNode } from "./typescript.ts";
import { byType } from "../by-type.ts";
import { formatNode } from "./node.ts";

// prettier-ignore
const PRINTERS = byType<Doc>({
  [Type.Identifier]: formatIdentifier,
  [Type.PrivateIdentifier]: (node) => text("#" + node.name),
  [Type.StringLiteral]: formatString,
  [Type.NumericLiteral]: (node) => normalizeNumber(node.raw!),
  [Type.BigIntLiteral]: (node) => node.raw!.toLowerCase(),
  [Type.BooleanLiteral]: (node) => node.value ? "true" : "false",
  [Type.NullLiteral]: () => "null",
  [Type.RegExpLiteral]: formatRegExp,
  [Type.TemplateLiteral]: (node, context) => formatTemplate(node, node.expressions, context),
  [Type.TaggedTemplateExpression]: formatTaggedTemplate,
  [Type.ThisExpression]: () => "this",
  [Type.TSThisType]: () => "this",
  [Type.Super]: () => "super",
  [Type.ArrayExpression]: (node, context) => formatArray(node, node.elements, context),
  [Type.ArrayPattern]: (node, context) => formatBinding(node, formatArray(node, node.elements, context), context),
  [Type.ObjectExpression]: (node, context) => formatObject(node, node.properties, context),
  [Type.ObjectPattern]: formatObjectPattern,
  [Type.Property]: formatProperty,
  [Type.SpreadElement]: (node, context) => ["...", formatNode(node.argument, context)],
  [Type.RestElement]: (node, context) => formatBinding(node, ["...", formatNode(node.argument, context)], context),
  [Type.AssignmentPattern]: formatDefault,
  [Type.FunctionExpression]: formatFunction,
  [Type.FunctionDeclaration]: formatFunction,
  [Type.TSDeclareFunction]: formatFunction,
  [Type.ArrowFunctionExpression]: (node, context) => formatArrow(node, Hug.None, context)!,
  [Type.ClassExpression]: formatClass,
  [Type.ClassDeclaration]: formatClass,
  [Type.MemberExpression]: formatMember,
  [Type.CallExpression]: formatCall,
  [Type.NewExpression]: formatCall,
  [Type.ImportExpression]: formatImportCall,
  [Type.ChainExpression]: (node, context) => formatNode(node.expression, context),
  [Type.MetaProperty]: (node, context) => formatDotted(node.meta, node.property, context),
  [Type.UnaryExpression]: formatUnary,
  [Type.UpdateExpression]: formatUpdate,
  [Type.BinaryExpression]: formatBinary,
  [Type.LogicalExpression]: formatBinary,
  [Type.AssignmentExpression]: (node, context) => formatAssignment(node, formatNode(node.left, context), " " + node.operator, node.right, context),
  [Type.ConditionalExpression]: formatConditional,
  [Type.TSConditionalType]: formatConditional,
  [Type.SequenceExpression]: formatSequence,
  [Type.AwaitExpression]: formatAwait,
  [Type.YieldExpression]: formatYield,
  [Type.ParenthesizedExpression]: formatJsdocCast,

  [Type.ExpressionStatement]: formatExpressionStatement,
  [Type.BlockStatement]: formatBlock,
  [Type.StaticBlock]: formatBlock,
  [Type.TSModuleBlock]: formatBlock,
  [Type.EmptyStatement]: () => ";",
  [Type.DebuggerStatement]: (_node, context) => "debugger" + context.semicolon,
  [Type.ReturnStatement]: formatReturnOrThrow,
  [Type.ThrowStatement]: formatReturnOrThrow,
  [Type.LabeledStatement]: formatLabeled,
  [Type.BreakStatement]: formatJump,
  [Type.ContinueStatement]: formatJump,
  [Type.IfStatement]: formatIf,
  [Type.SwitchStatement]: formatSwitch,
  [Type.SwitchCase]: formatSwitchCase,
  [Type.TryStatement]: formatTry,
  [Type.CatchClause]: formatCatch,
  [Type.WhileStatement]: formatWhileOrWith,
  [Type.WithStatement]: formatWhileOrWith,
  [Type.DoWhileStatement]: formatDoWhile,
  [Type.ForStatement]: formatFor,
  [Type.ForInStatement]: formatForEach,
  [Type.ForOfStatement]: formatForEach,
  [Type.VariableDeclaration]: formatVariables,
  [Type.VariableDeclarator]: (node, context) => formatAssignment(node, formatNode(node.id, context), " =", node.init, context),

  [Type.ClassBody]: formatClassBody,
  [Type.MethodDefinition]: formatClassMethod,
  [Type.PropertyDefinition]: formatClassProperty,
  [Type.Decorator]: (node, context) => ["@", formatNode(node.expression, context)],

  [Type.ImportDeclaration]: formatImport,
  [Type.ExportNamedDeclaration]: formatNamedExport,
  [Type.ExportDefaultDeclaration]: formatDefaultExport,
  [Type.ExportAllDeclaration]: formatExportAll,
  [Type.ImportSpecifier]: (node, context) => formatSpecifier(node, node.imported, node.local, context),
  [Type.ExportSpecifier]: (node, context) => formatSpecifier(node, node.local, node.exported, context),
  [Type.ImportDefaultSpecifier]: (node, context) => formatNode(node.local, context),
  [Type.ImportNamespaceSpecifier]: (node, context) => ["* as ", formatNode(node.local, context)],
  [Type.ImportAttribute]: (node, context) => formatAssignment(node, formatKey(node, node.key, context), ":", node.value, context),
}, formatExtension);

export function formatBare(node: Node, context: Context): Doc {
  return PRINTERS[node.type](node, context);
}

function formatExtension(node: Node, context: Context): Doc {
  return node.type <= Type.JSXText
    ? formatJsxNode(node, context)
    : formatTypeScriptNode(node, context);
}
