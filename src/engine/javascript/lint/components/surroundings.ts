/** What the rest of a component does with the names of one script. In doubt, it does more. */
import environments from "globals";
import { familyOf } from "../inline-rules.ts";
import type { Surroundings } from "../lint-source.ts";
import type { Binding, Reference } from "../../scope/model.ts";
import { type Node, Type, type VariableDeclarator } from "../../syntax/nodes.ts";
import { writerOf } from "../analysis/patterns.ts";
import { contains } from "../analysis/text.ts";
import { findScriptBlocks } from "./blocks.ts";
import type { Framework } from "./framework.ts";

/** `outside` is the file without that script. */
export function describeSurroundings(outside: string, framework: Framework): Surroundings {
  // Of a style sheet, only `v-bind(name)` can see the script.
  const markup = outside.replace(
    /^<style\b[^]*?<\/style>/gm,
    (style) => style.match(/v-bind\(.*/g)?.join(" ") ?? "",
  );
  const mentioned = findNames(markup);
  const otherScripts = findNames(
    findScriptBlocks(outside, framework)
      .map(({ start, end }) => outside.slice(start, end))
      .join(" "),
  );
  const isSvelte = framework === "svelte";

  return {
    enter(scope) {
      const undeclared = [...scope.parent!.bindings.values()];
      for (const binding of scope.bindings.values()) {
        const { name } = binding;
        // In Svelte, `$name` reads the store `name`, and the compiler looks for types such as `$$Props`.
        const isImplied =
          isSvelte &&
          (name.startsWith("$$") || isBindable(binding) || scope.parent!.bindings.has(`$${name}`));
        // Two writes stand for any number.
        if ((isSvelte && isInput(binding)) || (mentioned.has(name) && mayAssign(markup, name)))
          binding.writes += 2;
        if (mentioned.has(name) || isImplied) binding.isExported = binding.isPinned = true;
      }
      const isProvided = ({ name, references }: Binding) =>
        otherScripts.has(name) ||
        (isSvelte
          ? name.startsWith("$") || references.some(isReactiveTarget)
          : Object.hasOwn(environments.vue, name));
      return undeclared.filter(isProvided).map(({ name }) => name);
    },

    excuses(problem, program) {
      const rule = familyOf(problem.rule);
      // `items = items` is how Svelte is told of a change, and `$: a, b;` what to watch.
      if (!isSvelte || rule === "no-self-assign") return isSvelte;
      const isAboutForm = rule === "no-unused-labels" || rule === "no-unused-expressions";
      return (
        isAboutForm && program.body.some((node) => isReactive(node) && contains(node, problem))
      );
    },
  };
}

/** `<date-picker v-auto-focus>` mentions `DatePicker` and `vAutoFocus`, and `$store` mentions `store`. */
function findNames(text: string): Set<string> {
  const names = new Set<string>();
  for (const word of new Set(text.match(/[\p{ID_Continue}$-]+/gu))) {
    const joined = word.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    for (const part of [joined, ...word.split("-")]) names.add(part).add(part.replace(/^\$/, ""));
  }
  for (const [, tag] of text.matchAll(/<([a-z][\w-]*)/g)) {
    names.add(tag.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()));
  }
  return names;
}

/** `name = 1`, `name++`, `[name] = …`, `bind:name`, `bind:value={name}`, `v-model="name"` or `ref="name"`. */
function mayAssign(markup: string, name: string): boolean {
  const word = `${name.replaceAll("$", "\\$")}(?![\\w$])`;
  const before = `\\+\\+\\s*|--\\s*|bind:|(?:bind:|v-model|ref)[^\\s=]*\\s*=\\s*["'{\\s]*`;
  const after = `\\s*(?:\\+\\+|--|[-+*/%&|^?<>]{0,3}=(?![=>])|[\\w$\\s,]*[\\]}]\\s*=(?![=>]))`;
  return new RegExp(`(?:${before})${word}|(?<![\\w$])${word}${after}`).test(markup);
}

/** A prop or a derived value, which Svelte itself assigns to. */
function isInput({ kind, isNameExported, declarations: [{ owner }] }: Binding): boolean {
  if (kind !== "let") return false;
  const { init } = owner as VariableDeclarator;
  const callee = init?.type === Type.CallExpression ? init.callee : undefined;
  const rune = callee?.type === Type.MemberExpression ? callee.object : callee;
  return (
    isNameExported || (rune?.type === Type.Identifier && ["$props", "$derived"].includes(rune.name))
  );
}

/** With `let { open = $bindable() } = $props()`, the parent reads what is assigned. */
function isBindable({ declarations }: Binding): boolean {
  const holder = declarations[0]?.node.parent;
  const value = holder?.type === Type.AssignmentPattern ? holder.right : undefined;
  return (
    value?.type === Type.CallExpression &&
    value.callee.type === Type.Identifier &&
    value.callee.name === "$bindable"
  );
}

function isReactive(node: Node | null | undefined): boolean {
  return node?.type === Type.LabeledStatement && node.label.name === "$";
}

/** `$: double = count * 2` declares `double`. */
function isReactiveTarget({ node, isWrite }: Reference): boolean {
  return isWrite && isReactive(writerOf(node).parent!.parent);
}
