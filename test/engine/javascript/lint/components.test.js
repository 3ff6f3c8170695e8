import { expect, test } from "vitest";
import { lint } from "../../../../dist/engine.js";

const SETTINGS = { rules: { "prefer-const": "warn", "no-unused-expressions": "warn" } };

/** Each finding as its rule and the text that it is at. */
function findingsIn(code, filepath) {
  const lines = code.split(/\r?\n/);
  return lint(code, { filepath, ...SETTINGS }).map(
    ({ rule, line, column, endColumn }) =>
      `${rule} ${lines[line - 1].slice(column - 1, endColumn - 1)}`,
  );
}

const vue = (script, markup = "") =>
  `<template>${markup}</template>\r\n<script setup>\r\n${script}</script>`;

test.each([
  [vue("const a = 1, b = 2;", "{{ a }}"), ["no-unused-vars b"]],
  [vue('import { MyTag, vMyFocus } from "a";', "<my-tag v-my-focus />"), []],
  [
    `${vue("const a = 1, b = 2;")}\n<style>\nb { color: v-bind(a) }\n</style>`,
    ["no-unused-vars b"],
  ],
  [
    vue("let a, b = 0, c = 0, d = 0;", '<i ref="a" v-model="b" @click="c += d" />'),
    ["prefer-const d"],
  ],
  [vue("defineProps([]); defineOther();"), ["no-undef defineOther"]],
  [`<script>const a = 1;</script>\n${vue("alert(a);")}`, []],
  [vue("", "<template><script>debugger</script></template>"), []],
  ["<!-- <script>debugger</script> -->\n<docs><script>debugger</script></docs>", []],
  ['<script lang="coffee">a = -> 1</script>', []],
  [
    '<script lang="ts" generic="T extends A<B>">debugger; let a: T;</script>',
    ["no-debugger debugger;", "no-unused-vars a"],
  ],
])("in Vue: %j", (code, expected) => expect(findingsIn(code, "a.vue")).toEqual(expected));

test.each([
  ['<script>import { a, b, c } from "a"; alert($b);</script>{$a}', ["no-unused-vars c"]],
  ["<script>export let a = 1; let { b } = $props(); $: c = a + b; $: a, b;</script>{c}", []],
  ["<script>let a = [], b = 1; function f() { a = a; }</script><i bind:b on:click={f} />", []],
  ["<script>let { a = $bindable(), b = 1 } = $props(); a = b = 2;</script>", ["no-unused-vars b"]],
  ["<script>let a = 1, b = 2;</script><i bind:this={a}>{b}</i>", ["prefer-const b"]],
  ["<script context='module'>const a = 1;</script>\n<script>alert(a, b);</script>", ["no-undef b"]],
  [
    "<svelte:head>\n<script>debugger</script>\n</svelte:head>{@html `<script>debugger</script>`}",
    [],
  ],
])("in Svelte: %j", (code, expected) => expect(findingsIn(code, "a.svelte")).toEqual(expected));
