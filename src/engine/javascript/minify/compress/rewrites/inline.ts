/** Dissolves a function that is called where it stands into the code around it. */
import { isFunctionOrArrow } from "../../../syntax/kinds.ts";
import {
  type ArrowFunctionExpression,
  type CallExpression,
  type Expression,
  type FunctionExpression,
  type FunctionNode,
  type Identifier,
  type Node,
  type Statement,
  Type,
} from "../../../syntax/nodes.ts";
import {
  containsStatement,
  expressionIn,
  isBlockScoped,
  isDirective,
  isUsing,
} from "../analysis/control-flow.ts";
import { frameOf } from "../analysis/frame.ts";
import { hasNoSpread, partsOf } from "../analysis/shapes.ts";
import { variableIn, variableOf } from "../analysis/variable.ts";
import {
  assignment,
  block,
  declaration,
  declarator,
  literal,
  reference,
  returnStatement,
  sequenceOrNull,
  statement,
} from "../build.ts";
import { type Context, type Exit, Use } from "../context.ts";
import type { Family } from "../rule.ts";

export const INLINE: Family = { [Type.CallExpression]: [inlineExpression] };

/** In a scope of their own, more variables than this get shorter and more repeated names. */
const MAX_VARIABLES = 2;

type Callee = FunctionExpression | ArrowFunctionExpression;

type ImmediateCall = CallExpression & { callee: Callee };

function canDissolve(node: Node, context: Context): node is ImmediateCall {
  if (node.type !== Type.CallExpression || !isFunctionOrArrow(node.callee)) return false;
  if (node.optional || node.pure || !hasNoSpread(node.arguments)) return false;
  return isSoluble(node.callee, context) && !(context.isInLoop && frameOf(node.callee).needsVisit);
}

function isSoluble(callee: FunctionNode, context: Context): boolean {
  const frame = frameOf(callee);
  if (callee.async || frame.staysApart) return false;
  if (callee.type !== Type.ArrowFunctionExpression) {
    const hasOwnName = callee.type === Type.FunctionExpression && callee.id !== null;
    if (callee.generator || hasOwnName || frame.usesCallState) return false;
  }
  if (frame.isSealed || !context.mayCrossScopes || frame.isStrict !== context.frame.isStrict)
    return false;
  if (!callee.params.every((name) => variableIn(name)?.declarations === 1)) return false;
  const living = frame.variables.filter(({ declarations }) => declarations > 0);
  if (living.length > MAX_VARIABLES) return false;
  if (living.some(({ isOpaque, isVisible }) => isOpaque || isVisible)) return false;
  // Each call had variables of its own, which all turns of the loop would now share.
  return (
    !context.isInLoop || living.every(({ isCaptured, earlyUses }) => !isCaptured && earlyUses === 0)
  );
}

/** Whether a function that moves to a plain call here is going to vanish into it. */
export function willDissolve(callee: FunctionNode, context: Context): boolean {
  if (!context.options.inline || context.newVariables === null || callee.pure) return false;
  return isSoluble(callee, context) && isExpressionBody(bodyOf(callee));
}

/** From here on, its variables belong to the function around it. */
function adoptVariables({ callee }: ImmediateCall, { frame: site }: Context): void {
  const frame = frameOf(callee);
  for (const variable of frame.variables) {
    variable.owner = site;
    site.variables.push(variable);
  }
  for (const name of callee.params as Identifier[]) {
    variableOf(name).kind = "var";
    variableOf(name).forgetValue();
  }
  site.hasLabels ||= frame.hasLabels;
}

/** Each parameter, with what it is given. */
function pairsOf({ callee, arguments: values }: ImmediateCall): [Identifier, Expression][] {
  return (callee.params as Identifier[]).map((name, index) => [
    name,
    (values[index] as Expression) ?? literal(name, undefined),
  ]);
}

function bodyOf({ body }: FunctionNode): Statement[] {
  return body.type === Type.BlockStatement ? body.body : [returnStatement(body, body)];
}

/** `(function (a) { b(a); return a })(c)` => `(a = c, b(a), a)` */
function inlineExpression(node: CallExpression, context: Context, use: Use) {
  if (use === Use.Reference || !canDissolve(node, context)) return;
  const { callee, arguments: values } = node;
  const body = bodyOf(callee);
  if (!isExpressionBody(body)) return;
  const hasVariables =
    callee.params.length > 0 || body.some((part) => part.type === Type.VariableDeclaration);
  if (hasVariables && context.newVariables === null) return;

  adoptVariables(node, context);
  const assign = (name: Identifier, value: Expression | null) => {
    context.newVariables!.push(reference(name, variableOf(name)));
    variableOf(name).forgetValue();
    context.deadWrites.delete(name);
    return value && assignment(name, "=", name, value);
  };
  const parts: (Expression | null)[] = pairsOf(node).map(([name, value]) => assign(name, value));
  parts.push(...(values.slice(parts.length) as Expression[]));
  let result: Expression | null = null;
  for (const part of body) {
    if (part.type === Type.VariableDeclaration) {
      for (const { id, init } of part.declarations) parts.push(assign(id as Identifier, init));
    } else if (part.type === Type.ReturnStatement) result = part.argument;
    else parts.push(expressionIn(part));
  }
  return sequenceOrNull([...parts, result ?? literal(node, undefined)])!;
}

function isExpressionBody(body: readonly Statement[]): boolean {
  return body.every((part, index) => fitsInExpression(part, index === body.length - 1));
}

function fitsInExpression(node: Statement, isLast: boolean): boolean {
  if (node.type === Type.ReturnStatement) return isLast;
  if (node.type !== Type.VariableDeclaration) return expressionIn(node) !== null;
  return node.kind === "var" && node.declarations.every(({ id }) => id.type === Type.Identifier);
}

/** `(function (a) { for (;;) b(a) })(c);` => `var a = c; for (;;) b(a);` */
export function inlineStatements(body: Statement[], context: Context, exit: Exit) {
  if (context.newVariables === null || context.awaitsReturnValue) return;
  for (let index = body.length - 1; index >= 0; index--) {
    const node = body[index];
    const root = node.type === Type.ReturnStatement ? node.argument : expressionIn(node);
    if (root === null) continue;
    const parts = partsOf(root);
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      if (!canDissolve(part, context)) continue;
      const isLast = at === parts.length - 1;
      const isReturned = isLast && node.type === Type.ReturnStatement;
      if (!fitsInList(part, isReturned, context)) continue;

      const replacement = [
        statement(node, sequenceOrNull(parts.slice(0, at))),
        ...dissolve(part, context),
      ];
      const rest = sequenceOrNull(parts.slice(at + 1));
      if (node.type !== Type.ReturnStatement) replacement.push(statement(node, rest));
      else if (
        rest !== null ||
        index < body.length - 1 ||
        exit?.type !== Type.ReturnStatement ||
        exit.argument !== null
      ) {
        replacement.push(returnStatement(node, rest));
      }
      return body.toSpliced(index, 1, ...replacement);
    }
  }
}

function fitsInList(
  { callee, arguments: values }: ImmediateCall,
  isReturned: boolean,
  context: Context,
) {
  const body = bodyOf(callee);
  if (
    values.length > callee.params.length ||
    body.some((part) => isDirective(part) || isUsing(part))
  )
    return false;
  if (frameOf(callee).hasLabels && context.frame.hasLabels) return false;
  if (context.listKind !== "function" && body.some(({ type }) => type === Type.FunctionDeclaration))
    return false;
  return (
    isReturned ||
    !body.some((part) => containsStatement(part, ({ type }) => type === Type.ReturnStatement))
  );
}

function dissolve(node: ImmediateCall, context: Context): Statement[] {
  adoptVariables(node, context);
  const body = bodyOf(node.callee);
  const parameters = pairsOf(node).map(([name, value]) => declarator(name, value));
  const needsBlock = context.listKind !== "function" && body.some(isBlockScoped);
  return [
    ...(parameters.length > 0 ? [declaration(node, "var", parameters)] : []),
    ...(needsBlock ? [block(node, body)] : body),
  ];
}
