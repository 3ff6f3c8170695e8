import { skipTrivia } from "../../../text/trivia.ts";
import { type Expression, type FunctionNode, type Node, Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { GLOBAL_OBJECTS, outermostCarrier } from "../analysis/global-calls.ts";
import {
  calledMethod,
  isGlobal,
  isNullish,
  keyName,
  withChain,
  withoutChain,
} from "../analysis/nodes.ts";
import { lastCommentIn } from "../analysis/text.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

const MESSAGE = '"eval" runs text as code.';

/** The methods whose callback is followed by its `this`. */
const TAKES_RECEIVER =
  /^(?:apply|every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|from(?:Async)?|map|some)$/;

export const noEval = defineRule({
  name: "no-eval",
  why: "Whoever controls the text controls the program, and no tool can check or minify around it.",
  hint: "Use JSON.parse for data, and a function or a lookup table for behaviour.",

  file(context) {
    // Comments may mention it too, but a file that never does is done.
    if (!context.text.includes("eval") || !/\beval\b/.test(context.text)) return;
    const { allowIndirect } = context.options;
    walk(context.source.program, (node) => {
      if (node.type === Type.Identifier && node.name === "eval" && node.binding !== null) {
        const call = node.parent!;
        const isCalled = call.type === Type.CallExpression && call.callee === node;
        const isBanned = allowIndirect
          ? isCalled && !call.optional
          : isCalled || isGlobal(node, "eval");
        if (isBanned) context.report(node, MESSAGE);
      } else if (
        node.type === Type.MemberExpression &&
        !allowIndirect &&
        keyName(node) === "eval"
      ) {
        if (isGlobalObject(node.object, context)) context.report(node.property, MESSAGE);
      }
    });
  },
});

function isGlobalObject(object: Node, context: Context): boolean {
  let node = withoutChain(object);
  if (node.type === Type.ThisExpression) return isGlobalThis(node, context);
  while (node.type === Type.MemberExpression && GLOBAL_OBJECTS.includes(keyName(node) ?? "")) {
    node = withoutChain(node.object);
  }
  return GLOBAL_OBJECTS.some((name) => isGlobal(node, name) && context.knownGlobals.has(name));
}

/** At a script's top level, or in a sloppy function that nothing gives a receiver. */
function isGlobalThis(node: Node, context: Context): boolean {
  for (let inner = node, outer = node.parent!; ; inner = outer, outer = outer.parent!) {
    switch (outer.type) {
      case Type.Program:
        return outer.sourceType === "script";
      case Type.StaticBlock:
        return false;
      case Type.PropertyDefinition:
        if (outer.value === inner) return false;
        break;
      case Type.FunctionDeclaration:
      case Type.FunctionExpression:
        return !outer.scope!.isStrict && !mayHaveReceiver(outer, context);
    }
  }
}

function mayHaveReceiver(node: FunctionNode, context: Context): boolean {
  const isConstructorName = (name: Node | null) =>
    name?.type === Type.Identifier && /^\p{Lu}/u.test(name.name);
  if (node.type !== Type.ArrowFunctionExpression && isConstructorName(node.id)) return true;
  if (declaresReceiver(node, context)) return true;
  const value = outermostCarrier(node);
  const parent = value.parent!;
  switch (parent.type) {
    case Type.PropertyDefinition:
    case Type.Property:
      return true;
    case Type.VariableDeclarator:
      return isConstructorName(parent.id);
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
      return parent.left.type === Type.MemberExpression || isConstructorName(parent.left);
    case Type.MemberExpression: {
      // `function () {}.call(receiver)`
      const call = withChain(parent).parent!;
      return (
        call.type === Type.CallExpression &&
        call.arguments.length > 0 &&
        !isNullish(call.arguments[0])
      );
    }
    case Type.CallExpression:
      // `list.forEach(function () {}, receiver)`
      return (
        TAKES_RECEIVER.test(calledMethod(parent.callee) ?? "") &&
        parent.callee !== value &&
        parent.arguments.at(-1) !== value &&
        !isNullish(parent.arguments[parent.arguments.indexOf(value as Expression) + 1])
      );
    default:
      return false;
  }
}

/** With TypeScript's `this` parameter, or with a `@this` comment before it. */
function declaresReceiver({ start, params: [first] }: FunctionNode, context: Context): boolean {
  if (first?.type === Type.Identifier && first.name === "this") return true;
  const comment = lastCommentIn(context.source, { start: 0, end: start });
  if (comment === undefined || skipTrivia(context.text, comment.end) !== start) return false;
  return /@this\b/.test(context.textOf(comment));
}
