/** Calls, member accesses and `new`. */
import {
  Type,
  type CallExpression,
  type ImportExpression,
  type MemberExpression,
  type NewExpression,
  type Node,
  type TaggedTemplateExpression,
} from "../../syntax/nodes.ts";
import { isReservedWord } from "../../syntax/words.ts";
import { isNoInline, printAnnotations, printArgumentComments } from "./comments.ts";
import { printExpression, printList, printParenthesized, printTemplate } from "./expressions.ts";
import { Precedence } from "./precedence.ts";
import { spellName, spellNumber, spellString } from "./spelling.ts";
import { Forbidden, type Writer } from "./writer.ts";

type Link = MemberExpression | CallExpression | TaggedTemplateExpression;

export function isLink(node: Node): node is Link {
  return (
    node.type === Type.MemberExpression ||
    node.type === Type.CallExpression ||
    node.type === Type.TaggedTemplateExpression
  );
}

export function targetOf(link: Link): Node {
  if (link.type === Type.MemberExpression) return link.object;
  return link.type === Type.CallExpression ? link.callee : link.tag;
}

/** Loops down `a.b().c()`, which may be thousands of links long. */
export function printChain(out: Writer, node: Link): void {
  const { chain } = out;
  const base = chain.length;
  printAnnotations(out, node);
  let head: Node = node;
  for (; isLink(head); head = targetOf(head)) {
    if (head !== node && isAnnotatedApart(out, head)) break;
    chain.push(head);
  }
  printHead(out, head, chain.at(-1) as Link);
  for (let isAfterCall = false; chain.length > base;) {
    const link = chain.pop() as Link;
    // Once a chain has had a call, a stack trace points at the dot and not at the name after it.
    if (isAfterCall && link.type === Type.MemberExpression) out.mark(link.property);
    isAfterCall ||= link.type === Type.CallExpression;
    printLink(out, link);
  }
}

/** An annotation before `a().b()` would be taken for the outer call's, so `a()` gets parentheses. */
function isAnnotatedApart(out: Writer, node: Node): boolean {
  // A name has no annotation: the compressor has another use for its `pure` bit.
  if (!out.settings.annotations || node.type === Type.Identifier) return false;
  if (!node.pure && !isNoInline(node)) return false;
  // Parentheses would end the short circuit of `a?.()`, so there the annotation is given up.
  for (let link: Node = node; isLink(link); link = targetOf(link)) {
    if (link.type !== Type.TaggedTemplateExpression && link.optional) return false;
  }
  return true;
}

function printHead(out: Writer, head: Node, link: Link): void {
  const isIife = head.type === Type.FunctionExpression && link.type === Type.CallExpression;
  if ((isIife && out.settings.wrapIife) || isAnnotatedApart(out, head)) {
    return printParenthesized(out, head);
  }
  printExpression(out, head, Precedence.Member);
  const isDotted = link.type === Type.MemberExpression && !link.computed && !link.optional;
  // The dot of `1.a` would be a decimal point.
  if (isDotted && head.type === Type.NumericLiteral && /^\d+$/.test(spellNumber(head.value))) {
    out.token(".");
  }
}

function printLink(out: Writer, link: Link): void {
  if (link.type === Type.TaggedTemplateExpression) return printTemplate(out, link.quasi, true);
  // A stack trace points at the bracket of `a[b]` and of `a()()`.
  if (link.type === Type.CallExpression || link.computed) out.mark(link);
  if (link.optional) out.token("?.");
  if (link.type === Type.CallExpression) return printArguments(out, link, link.arguments);

  const { property } = link;
  if (link.computed) {
    out.open("[");
    printExpression(out, property, Precedence.Sequence);
    out.close("]");
  } else if (property.type !== Type.Identifier) {
    if (!link.optional) out.token(".");
    printExpression(out, property, Precedence.Member);
  } else if (out.settings.ie8 && isReservedWord(property.name)) {
    out.token(`[${spellString(property.name, null, out.settings)}]`);
  } else {
    if (!link.optional) out.token(".");
    out.mark(property);
    out.word(spellName(property.name, out.settings));
  }
}

export function printArguments(out: Writer, owner: Node, items: readonly Node[]): void {
  out.open("(");
  if (owner.comments !== null) printArgumentComments(out, owner);
  printList(out, items, Forbidden.Destructuring);
  out.close(")");
}

/** `new A()` => `new A`, unless what follows would attach to `A`. */
export function printNew(out: Writer, node: NewExpression, minimum: Precedence): void {
  printAnnotations(out, node);
  out.word("new");
  out.space();
  if (startsWithCall(node.callee)) printParenthesized(out, node.callee);
  else printExpression(out, node.callee, Precedence.Member);
  if (node.arguments.length > 0 || minimum === Precedence.Member || out.settings.beautify) {
    printArguments(out, node, node.arguments);
  }
}

/** In `new a().b`, the first arguments would go to `new`. */
function startsWithCall(callee: Node): boolean {
  let head = callee;
  while (isLink(head) && head.type !== Type.CallExpression) head = targetOf(head);
  return head.type === Type.CallExpression || head.type === Type.ImportExpression;
}

export function printImportCall(out: Writer, node: ImportExpression): void {
  out.word(node.phase === null ? "import" : `import.${node.phase}`);
  printArguments(out, node, node.options === null ? [node.source] : [node.source, node.options]);
}
