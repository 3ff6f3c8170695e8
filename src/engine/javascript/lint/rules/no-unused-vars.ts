import { skipTrivia } from "../../../text/trivia.ts";
import { type Binding, type Reference, type Scope, ScopeKind } from "../../scope/model.ts";
import { type Node, type Range, Type } from "../../syntax/nodes.ts";
import { isAmbient, isBrowserScript } from "../analysis/modules.ts";
import { matches, span } from "../analysis/text.ts";
import { isUsed } from "../analysis/usage.ts";
import type { OptionsOf } from "../catalog.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

type Options = OptionsOf<"no-unused-vars">;

export const noUnusedVars = defineRule({
  name: "no-unused-vars",
  why: "An unused name is often what is left of a change, or a sign that another name is used in its place.",
  hint: "Use it or delete it.",
  types: [Type.JSXOpeningElement, Type.JSXFragment],

  binding(binding, context) {
    if (isUsed(binding)) return checkMarkedAsUnused(binding, context);
    if (isExcused(binding, context)) return;
    if (binding.kind !== "import" && isAmbient(binding.declarations[0].node, context)) return;
    context.report(placeOfUnused(binding, context), describeUnused(binding));
  },

  file(context) {
    if (context.options.vars !== "all") return;
    for (const [name, [place]] of context.directives.declaredGlobals) {
      const binding = context.global(name);
      if (place.setting === "off") continue;
      if ((binding && isUsed(binding)) || context.directives.exported.includes(name)) continue;
      if (context.scope.kind === ScopeKind.Script && context.scope.bindings.has(name)) continue;
      context.report(place, `"${name}" is never used.`, { hint: "Remove it from the comment." });
    }
  },
});

/** Whether there is a reason to keep a name that nothing reads, or the options pass over it. */
export function isExcused(binding: Binding, context: Context<Options>): boolean {
  if (binding.isExported || isNeeded(binding, context)) return true;
  return isLeftUnchecked(binding, context) || isIgnoredByName(binding, context.options);
}

export function describeUnused({ name, writes }: Binding): string {
  return `"${name}" ${writes > 0 ? "is given a value that is never read" : "is never used"}.`;
}

/** The last write in the function that declares it, or else the declaration. */
export function placeOfUnused(
  { scope, references, declarations }: Binding,
  context: Context,
): Range {
  const lastWrite = references
    .filter(({ isWrite, scope: from }) => isWrite && from.functionScope === scope.functionScope)
    .sort((first, second) => first.node.start - second.node.start)
    .at(-1);
  return nameOf(lastWrite?.node ?? declarations[0].node, context);
}

/** Without its decorators and its type. */
function nameOf(node: Reference["node"], { text }: Context): Range {
  if (node.type !== Type.Identifier) return node;
  const decorator = node.decorators?.at(-1);
  if (!decorator && !node.typeAnnotation && !node.optional) return node;
  return span(decorator ? skipTrivia(text, decorator.end) : node.start, node.name.length);
}

/** Whether it has a purpose that no reference shows. */
function isNeeded(binding: Binding, context: Context): boolean {
  const { name, kind, scope } = binding;
  const [{ node, owner }] = binding.declarations;
  if (scope.kind === ScopeKind.Script) {
    if (context.directives.exported.includes(name)) return true;
    // `interface Window {}` adds to the global one.
    if (kind === "type" && context.knownGlobals.has(name)) return true;
  }
  switch (kind) {
    case "function-name":
    case "class-name":
    case "enum-member":
      return true;
    case "namespace":
      // `namespace App.Views {}` adds to a name that other files share.
      return node.parent !== owner;
    case "type-parameter":
      return owner.type === Type.TSMappedType;
    case "parameter":
      return scope.kind === ScopeKind.Type || isSetter(owner.parent!) || isParameterProperty(node);
    default:
      return isJsxFactory(name, context);
  }
}

function isSetter(node: Node): boolean {
  return (
    (node.type === Type.Property || node.type === Type.MethodDefinition) && node.kind === "set"
  );
}

function isParameterProperty({ parent }: Node): boolean {
  const holder = parent!.type === Type.AssignmentPattern ? parent!.parent! : parent!;
  return holder.type === Type.TSParameterProperty;
}

/** JSX may compile to calls of `React`, of `h`, or of what a `@jsx` comment names. */
export function isJsxFactory(name: string, context: Context): boolean {
  if (
    context.nodesOf(Type.JSXOpeningElement).length + context.nodesOf(Type.JSXFragment).length ===
    0
  )
    return false;
  return context.once(findJsxFactories, context).includes(name);
}

function findJsxFactories(context: Context): string[] {
  const pragmas = context.text.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g);
  return ["React", "h", ...Array.from(pragmas, (match) => match[1])];
}

function isLeftUnchecked(binding: Binding, context: Context<Options>): boolean {
  const { options } = context;
  const [{ node, owner }] = binding.declarations;
  if (options.vars === "local" && binding.scope === context.scope && isBrowserScript(context))
    return true;
  if (options.ignoreRestSiblings && occurrencesOf(binding).some(hasRestSibling)) return true;
  switch (binding.kind) {
    case "catch":
      return options.caughtErrors === "none";
    case "using":
      return options.ignoreUsingDeclarations;
    case "class":
      return (
        options.ignoreClassWithStaticInitBlock &&
        owner.type === Type.ClassDeclaration &&
        owner.body.body.some(({ type }) => type === Type.StaticBlock)
      );
    case "parameter":
      if (options.args !== "after-used") return options.args === "none";
      return node.parent === owner && node.start < context.once(lastNeededParameter, binding.scope);
    default:
      return false;
  }
}

function occurrencesOf({ declarations, references }: Binding): Node[] {
  return [...declarations, ...references].map(({ node }) => node);
}

/** The `a` of `{ a, ...rest }`, which is there to be left out. */
function hasRestSibling({ parent }: Node): boolean {
  const pattern = parent!.type === Type.Property ? parent!.parent! : undefined;
  return (
    pattern?.type === Type.ObjectPattern && pattern.properties.at(-1)!.type === Type.RestElement
  );
}

/** Where the last parameter starts that is used or has a default. Those before it hold its place. */
function lastNeededParameter(scope: Scope): number {
  const isKept = ({ kind, references, declarations }: Binding) => {
    if (kind !== "parameter") return false;
    const [{ node, owner }] = declarations;
    if (references.length > 0 || isParameterProperty(node)) return true;
    for (let outer = node.parent!; outer !== owner; outer = outer.parent!) {
      if (outer.type === Type.AssignmentPattern) return true;
    }
    return false;
  };
  return [...scope.bindings.values()].findLast(isKept)?.declarations[0].node.start ?? 0;
}

function isIgnoredByName(binding: Binding, options: Options): boolean {
  const { name, kind } = binding;
  if (matches(options.destructuredArrayIgnorePattern, name)) {
    if (occurrencesOf(binding).some(({ parent }) => parent!.type === Type.ArrayPattern))
      return true;
  }
  if (kind === "parameter") return matches(options.argsIgnorePattern, name);
  return matches(
    kind === "catch" ? options.caughtErrorsIgnorePattern : options.varsIgnorePattern,
    name,
  );
}

/** For a name that is used. */
export function checkMarkedAsUnused(binding: Binding, context: Context<Options>): void {
  const { name, kind, declarations } = binding;
  const { options } = context;
  if (
    !options.reportUsedIgnorePattern ||
    kind === "function-name" ||
    (kind === "parameter" && options.args === "none") ||
    (kind === "catch" && options.caughtErrors === "none")
  )
    return;
  if (!isIgnoredByName(binding, options)) return;
  context.report(
    nameOf(declarations[0].node, context),
    `"${name}" is named as if unused, but it is used.`,
    {
      hint: "Rename it.",
    },
  );
}
