import {
  Type,
  type CallExpression,
  type ImportExpression,
  type NewExpression,
  type Node,
  type TSImportType,
} from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { group, join, lineSuffixBoundary, type Doc } from "../../../doc/doc.ts";
import { argumentsOf, dottedName } from "../node-kinds.ts";
import { formatArguments } from "./arguments.ts";
import { formatCallChain } from "./call-chains.ts";
import { formatEach, formatNode, formatShared } from "./node.ts";
import { isAttachedMultilineTemplate } from "./templates.ts";
import { isFunctionOrArrow } from "../../syntax/kinds.ts";

export function formatCall(node: CallExpression | NewExpression, context: Context): Doc {
  const { callee } = node;
  const isNew = node.type === Type.NewExpression;
  if (keepsArgumentsInline(node, context)) {
    const values = join(", ", formatEach(node.arguments, context));
    return [formatCallee(node, context), formatCallOpening(node, context), "(", values, ")"];
  }
  if (!isNew && callee.type === Type.MemberExpression) return formatCallChain(node, context);
  const doc = [formatCallee(node, context), formatCallSuffix(node, context)];
  return callee.type === Type.CallExpression ? group(doc) : doc;
}

function formatCallee(node: CallExpression | NewExpression, context: Context): Doc {
  const callee = formatNode(node.callee, context);
  return node.type === Type.NewExpression
    ? ["new ", callee, lineSuffixBoundary]
    : [callee, lineSuffixBoundary];
}

/** The `?.` and type arguments before the parenthesis. */
function formatCallOpening(node: CallExpression | NewExpression, context: Context): Doc {
  const optional = node.type === Type.CallExpression && node.optional ? "?." : "";
  if (node.typeArguments === null) return optional;
  const boundary = node.typeArguments.comments === null ? "" : lineSuffixBoundary;
  return [optional, formatShared(node.typeArguments, context), boundary];
}

/** All that follows the callee. */
export function formatCallSuffix(node: CallExpression | NewExpression, context: Context): Doc {
  const opening = formatCallOpening(node, context);
  const values = formatArguments(node, node.arguments, context);
  return opening === "" ? values : [opening, values];
}

export function formatImportCall(node: ImportExpression | TSImportType, context: Context): Doc {
  const phase = node.type === Type.ImportExpression ? node.phase : null;
  const keyword = phase === null ? "import" : `import.${phase}`;
  const values = argumentsOf(node);
  if (isLoneString(values) || isLoneTemplate(values, context)) {
    return [keyword, "(", formatNode(values[0], context), ")"];
  }
  return group([keyword, formatArguments(node, values, context)]);
}

export function isLoneString(values: readonly Node[]): boolean {
  if (values.length !== 1 || values[0].comments !== null) return false;
  const value = values[0].type === Type.TSLiteralType ? values[0].literal : values[0];
  return value.type === Type.StringLiteral;
}

function isLoneTemplate(values: readonly Node[], context: Context): boolean {
  return values.length === 1 && isAttachedMultilineTemplate(values[0], context);
}

function keepsArgumentsInline(node: CallExpression | NewExpression, context: Context): boolean {
  const values = node.arguments;
  if (values.length === 0) return false;
  if (isLoneTemplate(values, context)) return true;
  return node.type === Type.CallExpression && (loadsModule(node) || isTestCall(node, node.parent));
}

/** CommonJS and AMD: `require("a")`, `define(["a"], function (a) { … })` */
function loadsModule(node: CallExpression): boolean {
  const { callee, arguments: values } = node;
  if (callee.type !== Type.Identifier) {
    return isLoneString(values) && MODULE_RESOLVERS.test(dottedName(callee));
  }
  if (callee.name === "require") {
    return isLoneString(values) || (values.length > 1 && values[0].comments === null);
  }
  if (callee.name !== "define" || node.parent!.type !== Type.ExpressionStatement) return false;
  return (
    values.length === 1 ||
    (values.length === 2 && values[0].type === Type.ArrayExpression) ||
    values[1].type === Type.ArrayExpression
  );
}

const MODULE_RESOLVERS = /^(?:require\.resolve(?:\.paths)?|import\.meta\.resolve)$/;

const TEST_FUNCTIONS =
  /^(?:[fx]?(?:it|describe|test)|skip|(?:it|describe|test)\.(?:only|skip)|test\.(?:fixme|step|describe(?:\.(?:only|skip|fixme|(?:parallel|serial)(?:\.only)?))?))$/;

/** `it("does it", () => { … })`. With `parent`, also Angular's wrapper around such a callback. */
export function isTestCall(node: Node | null, parent: Node | null = null): boolean {
  if (node === null || node.type !== Type.CallExpression || node.optional) return false;
  const values = node.arguments;
  for (const value of values) if (value.comments !== null) return false;
  if (values.length === 1) {
    if (isAngularWrapper(node) && isTestCall(parent)) return isFunctionOrArrow(values[0]);
    return (
      isAngularWrapper(values[0]) && /^(?:before|after)(?:Each|All)$/.test(dottedName(node.callee))
    );
  }
  if (values.length !== 2 && values.length !== 3) return false;
  const title = values[0];
  const callback = values[1];
  if (title.type !== Type.StringLiteral && title.type !== Type.TemplateLiteral) return false;
  if (values.length === 3 && values[2].type !== Type.NumericLiteral) return false;
  const isCallback =
    isFunctionOrArrow(callback) &&
    (values.length === 2 ||
      (callback.body.type === Type.BlockStatement && callback.params.length <= 1));
  return (isCallback || isAngularWrapper(callback)) && TEST_FUNCTIONS.test(dottedName(node.callee));
}

function isAngularWrapper(node: Node): boolean {
  if (node.type !== Type.CallExpression || node.callee.type !== Type.Identifier) return false;
  const { name } = node.callee;
  return name === "async" || name === "inject" || name === "fakeAsync" || name === "waitForAsync";
}
