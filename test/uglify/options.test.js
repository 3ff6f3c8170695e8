/** Each option of `minify`, side by side with uglify-js 2.8.29. */
import { parse } from "acorn";
import real from "uglify-js";
import { describe, expect, test } from "vitest";
import ours from "../../src/uglify/index.ts";
import { execute, PROGRAM } from "./support.js";

const NO_STAGES = { fromString: true, compress: false, mangle: false };

function minifyWith(tool, code, options) {
  // UglifyJS 2 writes into the options that it is given.
  const copies = Object.entries(options).map(([stage, own]) => [stage, own && { ...own }]);
  return tool.minify(code, { ...NO_STAGES, ...Object.fromEntries(copies) }).code;
}

/**
 * A row is the options, a program, and a pattern that both tools' output matches with the options
 * and does not without. A fourth item holds the options that both runs share.
 */
function expectEffects(stage, rows) {
  const cases = rows.map((row) => [Object.entries(row[0]).flat().join(" "), ...row]);
  test.each(cases)("%s", (_, options, code, pattern, shared) => {
    for (const tool of [real, ours]) {
      const changed = minifyWith(tool, code, { [stage]: { ...shared, ...options } });
      expect(changed).toMatch(pattern);
      expect(minifyWith(tool, code, { [stage]: { ...shared } })).not.toMatch(pattern);
      parse(changed, { ecmaVersion: 5 });
    }
  });
}

const TOP_LEVEL = "function spare(){}var idle=1;";

// prettier-ignore
describe("compress", () => expectEffects("compress", [
  [{ sequences: false }, "a();b()", /a\(\);b/],
  [{ sequences: 2 }, "a();b();c();d()", /^a\(\),b\(\);c\(\),d\(\)/],
  [{ properties: false }, 'a["b"]()', /\["b"\]/],
  [{ dead_code: false }, "function f(){throw a;b()}", /b\(\)/],
  [{ drop_debugger: false }, "debugger", /debugger/],
  [{ conditionals: false }, "if(a)b()", /^if/],
  [{ comparisons: false }, 'x=typeof a==="string"', /===/],
  [{ evaluate: false }, "x=60*60", /60\*60/],
  [{ booleans: false }, "x=true", /true/],
  [{ loops: false }, "while(1)a()", /while/],
  [{ unused: false }, "function f(){var idle=1;a()}", /idle/],
  [{ unused: "keep_assign" }, "function f(){var idle;idle=a()}", /idle=/],
  [{ toplevel: true }, TOP_LEVEL, /^$/],
  [{ toplevel: "funcs" }, TOP_LEVEL, /^var idle=1;$/],
  [{ toplevel: "vars" }, TOP_LEVEL, /^function spare\(\){}$/],
  [{ top_retain: "spare,other" }, TOP_LEVEL, /^function spare\(\){}$/],
  [{ top_retain: ["idle"] }, TOP_LEVEL, /^var idle=1;$/],
  [{ top_retain: /^s/ }, TOP_LEVEL, /^function spare\(\){}$/],
  [{ top_retain: ({ name }) => name === "idle" }, TOP_LEVEL, /^var idle=1;$/],
  [{ hoist_funs: false }, "a();function f(){}", /^a\(\)/],
  [{ hoist_vars: true }, "function f(){a();var b=c();a(b,b);for(var d in b)a(d)}", /var (d,b|b,d)\b/],
  [{ if_return: false }, "function f(){if(a)return b;return c}", /if\(a\)/],
  [{ join_vars: false }, "var a=b();var c=d()", /;var c/],
  [{ cascade: false }, "function f(x){return x=a(),x+b(x)}", /,x\+/, { collapse_vars: false }],
  [{ collapse_vars: false }, "function f(){var once=a();return once.b}", /once/],
  [{ reduce_vars: false }, "function f(){var two=2;a();return b(two,two)}", /two/],
  [{ negate_iife: false }, "(function(){for(var a in this)b(a)})()", /^\(function/],
  [{ pure_getters: true }, "var a;a.b;c()", /^var a;c\(\);$/],
  [{ pure_funcs: ["Math.floor", "log"] }, "log(a());Math.floor(b())", /^a\(\),b\(\);$/],
  [{ drop_console: true }, "console.log(a());b()", /^b\(\);$/],
  [{ expression: true }, "a();1+2", /3;$/],
  [{ keep_fargs: false }, "x=function(a,spare){return a}", /\(a\)/],
  [{ keep_fnames: true }, "x=function named(){}", /named/],
  [{ keep_infinity: true }, "x=Infinity", /Infinity/],
  [{ side_effects: false }, "/*@__PURE__*/a();b()", /a\(\)/],
  [{ switches: false }, "switch(1){case 1:a();break;case 2:b()}", /switch/],
  [{ screw_ie8: false }, 'a["class"]()', /\["class"\]/],
  [{ global_defs: { DEBUG: false } }, "if(DEBUG)a();b()", /^b\(\);$/],
  [{ global_defs: { "env.MODE": "x", LIST: [1, { a: null }] } }, "a(env.MODE,LIST)", /"x",\[1,{a:null}\]/],
  [{ unsafe: true }, "x=String(a)", /""\+a|a\+""/],
  [{ unsafe: true }, "x=a.toString()", /""\+a|a\+""/],
  [{ unsafe: true }, "x=new RegExp(a)", /x=RegExp/],
  [{ unsafe_comps: true }, "x=!(a<=b)?c:d+!(a<=b&&e)||f", /a>b|b<a/],
  [{ unsafe_math: true }, "x=2*a*3", /6/],
  [{ unsafe_proto: true }, "x=Array.prototype.slice.call(a)", /\[\]\.slice/],
  [{ unsafe_regexp: true }, "function f(){var pattern=/a/;b();return c(pattern,pattern)}", /\/a\/,\/a\//],
]));

const FUNCTION = "function outer(first){function inner(){}return inner(first)}";

// prettier-ignore
describe("mangle", () => expectEffects("mangle", [
  [{ except: ["first"] }, FUNCTION, /first/],
  [{ toplevel: true }, FUNCTION, /^function \w\(/],
  [{ keep_fnames: true }, FUNCTION, /inner/],
  [{ eval: true }, "function f(first){eval(first)}", /eval\(\w\)/],
]));

const OBJECT = 'x={plain:1,_own:2,"quoted":3};x.quoted++';

// prettier-ignore
describe("mangleProperties", () => expectEffects("mangleProperties", [
  [{ regex: /^_/ }, OBJECT, /plain:1,\w:2/],
  [{ reserved: ["_own"] }, OBJECT, /\w:1,_own:2/],
  [{ ignore_quoted: true }, OBJECT, /\w:1,\w:2,"?quoted"?:3};x\.quoted/],
  [{ debug: "" }, OBJECT, /_\$plain\$_/],
  [{ debug: "7" }, OBJECT, /_\$plain\$7_/],
]));

describe("output", () => {
  test.each([
    { beautify: true },
    { beautify: true, indent_level: 2, indent_start: 3 },
    { beautify: true, bracketize: true },
    { bracketize: true },
    { quote_keys: true },
    { keep_quoted_props: true },
    { quote_style: 1 },
    { quote_style: 2 },
    { quote_style: 3, keep_quoted_props: true },
    { ascii_only: true },
    { semicolons: false },
    { preamble: "/* first */" },
    { wrap_iife: true },
    { comments: "some" },
    { comments: /cents/ },
  ])("%o gives the same text", (output) => {
    // The two wrap long lines at different places.
    const options = { output: { ...output, width: 200 } };
    const code = minifyWith(ours, PROGRAM, options);
    expect(code).toBe(minifyWith(real, PROGRAM, options));
    expect(code).not.toBe(minifyWith(ours, PROGRAM, {}));
  });

  // prettier-ignore
  expectEffects("output", [
    [{ space_colon: false }, "x={a:1}", /a:1/, { beautify: true }],
    [{ width: 20 }, "firstOperand(),secondOperand(),third()", /, ?\n/, { beautify: true }],
    [{ inline_script: false }, 'x="</script>"', /<\/script/],
    [{ max_line_len: 20 }, "first(1);second(2);third(3);fourth(4)", /^(.{1,20}\n)+.{1,20}$/],
    [{ preserve_line: true }, "a();\n\nb()", /a\(\);\n\nb/],
    [{ comments: true }, PROGRAM, /Cart[^]*cents[^]*far/],
    [{ comments: "/FAR/i" }, PROGRAM, /^var[^]*far/],
    [{ comments: (_, { line }) => line > 2 }, PROGRAM, /^var[^]*far/],
    [{ shebang: false }, "#!/bin/node\na()", /^a/],
    [{ screw_ie8: false }, "x={class:1}", /"class"/],
  ]);

  test("a comment filter is told the same of each comment", () => {
    const [theirs, mine] = [real, ours].map((tool) => {
      const seen = [];
      const comments = (_, { type, value, file, pos, endpos, line, col, nlb }) =>
        void seen.push({ type, value, file, pos, endpos, line, col, nlb });
      minifyWith(tool, { "a.js": "a();\n// one\nb(); /* two */ c()" }, { output: { comments } });
      return seen;
    });
    expect(mine).toHaveLength(2);
    expect(mine).toEqual(theirs);
  });
});

test.each([
  { compress: {}, mangle: {} },
  { compress: { toplevel: true, passes: 3 }, mangle: { toplevel: true } },
  { compress: { unsafe: true, hoist_vars: true }, mangleProperties: {} },
  { compress: { screw_ie8: false }, mangle: { screw_ie8: false }, output: { screw_ie8: false } },
])("a program stays ES5 and prints the same with %j", (options) => {
  const code = minifyWith(ours, PROGRAM, options);
  parse(code, { ecmaVersion: 5 });
  expect(execute(code).printed).toBe("10,much,debt,2 é 4 true");
  expect(execute(minifyWith(real, PROGRAM, options)).printed).toBe(execute(code).printed);
});

test.each([
  [
    { compress: { dead_cod: true } },
    '"dead_cod" is not a compress option. Did you mean "dead_code"?',
  ],
  [{ output: { beautfy: true } }, '"beautfy" is not an output option. Did you mean "beautify"?'],
  [{ compress: { angular: true } }, "cannot honour the option angular"],
  [{ compress: { pure_funcs: () => true } }, "pure_funcs takes names"],
  [{ compress: { passes: "many" } }, "passes takes a whole number"],
  [{ output: { unescape_regexps: true } }, "cannot honour the option unescape_regexps"],
  [{ output: { source_map: {} } }, "cannot honour the option source_map"],
  [{ output: { quote_style: 4 } }, "must be 0, 1, 2 or 3"],
  [{ mangleProperties: { cache: {} } }, "Name a file in nameCache"],
])("%j is an error", (options, message) => {
  expect(() => minifyWith(ours, "a()", options)).toThrow(message);
});
