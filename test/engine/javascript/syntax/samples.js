/** Small valid programs, a row per piece of grammar. The fuzzer mutates them too. */
export const JAVASCRIPT = {
  "operators by precedence": "a = b ?? (c || d && e | f ^ g & h == i < j << k + l * m ** n ** o);",
  "a regex or a division": "a = b / c / d; e = /=[/]\\//gu.test(f); g++ / 2; if (h) /i/.exec(j);",
  "`>` joined with what follows": "a >>>= b >> c >= d >>> e; f >>= g > h;",
  "a conditional before a fraction": "a?.5:b; c?.[0]?.(d).e; (f?.g).h;",
  numbers: "0x1F, 0o17, 0b11, 017, 089.5, 1_000.0_1e+1_0, .5, 5., 10n, 0xAn;",
  escapes: "'\\x41\\u0041\\u{1F600}\\101\\8\\\n'; var \\u0061b, ünï, 𐐀; a.\\u0069f;",
  templates: "`a${b}c${`d${e}`}\r\n`; tag`\\unicode ${{ a: 1 }}`;",
  "automatic semicolons": "a\n++b\ndo c; while (d) e\nfunction f() { return\n1 }\nlet\ng",
  "contextual keywords as names": "var async, of, let, yield, await, get; async(of); let = yield;",
  arrows: "async => a; async b => c; async (d, ...e) => f; ({ g = 1 }, [h] = []) => {}; () => i;",
  "assignment patterns": "[a.b, , { c = 1, d: [e] = [], ...f.g }, ...h] = i; for ({ j } of k);",
  "object members": "({ a, get b() {}, set b(c) {}, async *[d]() {}, get: 1, async() {}, ...e });",
  classes:
    "class A extends B { static #a = 1; static { b; } get #c() {} static async *d() {} " +
    "constructor() { super(new.target); #a in this; } get\nf() {} static\ng; async\nh() {} }",
  generators: "async function* f() { yield; yield* g(); for await (a of b) await c; }",
  "Annex B": "<!-- old\nif (a) function f() {}\nb: function g() {}\nfor (var c = 1 in d);\n--> end",
  statements:
    "a: for (;;) { switch (b) { case 1: continue a; default: break } }\n" +
    "try {} catch { debugger } finally { with (c) throw d }",
  modules:
    "import a, * as b from 'c' with { type: 'json' }; import { 'd e' as f } from 'g';\n" +
    "export * as h from 'i'; export { f as 'j k' }; export default async function () {}\n" +
    "await import(import.meta.url, {});",
  "using declarations": "{ using a = b; } async () => { await using c = d; for (using e of f); };",
  "`using` as a name": "using\na; using[b]; for (using of c);",
};

export const TYPESCRIPT = {
  "annotated arrows": "const f = async <T,>(a?: T, { b }: U = {}, ...c: V[]): Promise<T> => a;",
  "an arrow in a conditional": "a ? (b) : c => d; a ? (b): c => d : e; a ? (b, c) => d : e;",
  "type arguments or comparisons": "f<T>(a); a < b > c; g<A<B<C>>>`d`; h<T>; i < j >= k; new L<M>;",
  "a generic function type as argument": "f<<T>(a: T) => T>(); let a: B<C<D>>= e;",
  casts: "a as B satisfies C; d!.e!; (f as G) = h; i?.j!.k; [l] as const;",
  "conditional and mapped types":
    "type A<in out T> = T extends [infer U extends B, ...infer V] ? " +
    "{ -readonly [K in keyof U as `a${K}`]+?: V[K] } : (<W>() => W extends 1 ? 2 : 3);",
  "tuples and queries": "let a: readonly [b: C, d?: E, ...F[]], g: typeof import('h').i<J>, k: -1;",
  signatures:
    "interface A<T = B> extends C.D<T>, E { (a): b; new <T>(): c; readonly [d: string]: e, " +
    "get f(): g\n h?(this: I): asserts this is J; readonly: K }",
  "class members":
    "abstract class A<const T> extends B<T> implements C { private static readonly a?: D; " +
    "declare b; c!: E; abstract d(): void; override accessor e = 1; [f: string]: G; " +
    "constructor(@h public i: J, readonly k = 1) { super(); } l(): void; l() {} }",
  declarations:
    "declare global { var a: B } declare module 'c'; namespace D.E { export const enum F { G = 1 } }\n" +
    "declare function h(i: unknown): i is J; type K = abstract new () => L;",
  "type-only imports":
    "import type A from 'a'; import type, { type B, type as, type as as c } from 'b';\n" +
    "import d = require('d'); export import e = f.g; export type * from 'h'; export = i;",
  "keywords as names":
    "type\nA; declare\nb; namespace(c); abstract\nclass D {}; module.exports = type;",
  decorators: "@a.b(c) export class D { @e [f]() {} @(g[0]) h = 1 } export default @i class {}",
};

export const JSX = {
  elements: "<a.b c='d\n\\' e-f:g={h} {...i} j=<k/>>l {m} {/* n */} {...o}<></></a.b>;",
  "text that looks like code": "<p>it's // not /* code</p>; <a\n// b\n/>;",
  "a generic arrow beside JSX": "<T,>(a: T) => <B<T> c />; <T extends U>(d) => e; <F extends />;",
};
