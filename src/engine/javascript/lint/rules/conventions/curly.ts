import { skipTrivia } from "../../../../text/trivia.ts";
import { isLoop } from "../../../syntax/kinds.ts";
import {
  type BlockStatement,
  type IfStatement,
  type Statement,
  Type,
} from "../../../syntax/nodes.ts";
import { endOfTokenBefore, hasComment, hasLineBreak } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import type { Edit } from "../../finding.ts";
import { defineRule } from "../../rule.ts";

export const curly = defineRule({
  name: "curly",
  why: "Where braces come and go, a line that is added later can land outside the body.",
  hint: "Put braces around the body.",
  hasFixes: true,
  types: [
    Type.IfStatement,
    Type.WhileStatement,
    Type.DoWhileStatement,
    Type.ForStatement,
    Type.ForInStatement,
    Type.ForOfStatement,
  ],

  node(node, context) {
    const parent = node.parent!;
    const isIf = node.type === Type.IfStatement;
    if (isIf && parent.type === Type.IfStatement && parent.alternate === node) return;
    const bodies = isIf ? branchesOf(node) : [node.body];
    const wishes = bodies.map((body) => wantsBraces(body, context));
    if (context.options.chains === "consistent") {
      wishes.fill(bodies.some((body, index) => wishes[index] ?? body.type === Type.BlockStatement));
    }
    bodies.forEach((body, index) => {
      if (body.type !== Type.BlockStatement) {
        if (wishes[index])
          context.report(body, "This body has no braces.", { fix: wrap(body, context) });
      } else if (wishes[index] === false) {
        const details = { hint: "Remove them.", fix: unwrap(body, context) };
        context.report(body, "This body needs no braces.", details);
      }
    });
  },
});

/** The bodies of an `if` and of each `else if` and `else` after it. */
function branchesOf(first: IfStatement): Statement[] {
  const bodies: Statement[] = [];
  let next: Statement | null = first;
  for (; next?.type === Type.IfStatement; next = next.alternate) bodies.push(next.consequent);
  return next === null ? bodies : [...bodies, next];
}

/** Undefined where either way is fine. */
function wantsBraces(body: Statement, context: Context<OptionsOf<"curly">>): boolean | undefined {
  const { text, options, source } = context;
  if (options.mode === "all") return true;
  const isBlock = body.type === Type.BlockStatement;
  if (isBlock && !canLoseBraces(body, text)) return true;
  if (options.mode === "multi") return false;

  const only = isBlock ? body.body[0] : body;
  const end = text[only.end - 1] === ";" ? endOfTokenBefore(source, only.end - 1) : only.end;
  if (options.mode === "multi-line") {
    return (
      hasLineBreak(text, endOfTokenBefore(source, body.start), isBlock ? body.end : end) ||
      undefined
    );
  }
  const hasLeadingComment = isBlock && hasComment(source, { start: body.start, end: only.start });
  return hasLeadingComment || hasLineBreak(text, only.start, end);
}

function canLoseBraces({ body, end }: BlockStatement, text: string): boolean {
  if (body.length !== 1 || isBlockScoped(body[0])) return false;
  // An `else` that follows would go to an `if` inside.
  const takesElse = (node: Statement) => node.type === Type.IfStatement && node.alternate === null;
  const next = skipTrivia(text, end);
  return !/^else\b/.test(text.slice(next, next + 5)) || !tailOf(body[0]).some(takesElse);
}

function isBlockScoped(node: Statement): boolean {
  if (node.type === Type.VariableDeclaration) return node.kind !== "var";
  const isTypeDeclaration = node.type >= Type.TSAsExpression;
  return (
    isTypeDeclaration ||
    node.type === Type.FunctionDeclaration ||
    node.type === Type.ClassDeclaration
  );
}

/** A statement and those within it that end where it does, outermost first. */
function tailOf(statement: Statement): Statement[] {
  const tail = [statement];
  for (let node = statement; ; tail.push(node)) {
    if (node.type === Type.IfStatement) node = node.alternate ?? node.consequent;
    else if (node.type === Type.LabeledStatement || node.type === Type.WithStatement)
      node = node.body;
    else if (isLoop(node) && node.type !== Type.DoWhileStatement) node = node.body;
    else return tail;
  }
}

function wrap(body: Statement, context: Context): Edit {
  return { start: body.start, end: body.end, text: `{${context.textOf(body)}}` };
}

const END_IN_A_BRACE = new Set([Type.BlockStatement, Type.SwitchStatement, Type.TryStatement]);

function unwrap({ start, end, body: [only] }: BlockStatement, { text }: Context): Edit | undefined {
  const last = tailOf(only).at(-1)!;
  if (last.type === Type.FunctionDeclaration) return undefined;
  const semicolon = text[only.end - 1] === ";" || END_IN_A_BRACE.has(last.type) ? "" : ";";
  return {
    start,
    end,
    text: ` ${text.slice(start + 1, only.end)}${semicolon}${text.slice(only.end, end - 1)}`,
  };
}
