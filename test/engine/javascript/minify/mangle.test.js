import { describe, expect, test } from "vitest";
import { minify } from "../../../../dist/engine.js";

const mangled = (code, options) => minify(code, { compress: false, ...options }).code;
/** The words of the output that are still as long as in the source. */
const namesIn = (code, options) => [...new Set(mangled(code, options).match(/_?[a-z]+Name/gi))];

describe("variables", () => {
  const code = `
    var topName = function (parameterName) {
      function innerName() {}
      class ClassName { #privateName }
      labelName: for (;;) break labelName;
      return globalName;
    };`;

  test.each([
    [{}, ["topName", "globalName"]],
    [{ toplevel: true }, ["globalName"]],
    [{ sourceType: "module" }, ["globalName"]],
    [{ mangle: { reserved: ["parameterName"] } }, ["topName", "parameterName", "globalName"]],
    [{ keepFnames: /^inner/ }, ["topName", "innerName", "globalName"]],
    [{ keepClassnames: true }, ["topName", "ClassName", "globalName"]],
  ])("with %j", (options, kept) => expect(namesIn(code, options)).toEqual(kept));

  test("keep their names where `eval` can see them, and only there", () => {
    expect(namesIn("(seenName) => eval(''); (otherName) => 1")).toEqual(["seenName"]);
  });

  test.each(["this.NAME", "window.NAME", "globalThis['NAME']", "root.NAME"])(
    "at the top of a script avoid the name that %s uses",
    (member) => {
      const letters = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"];
      const writes = letters.map((name) => `${member.replace("NAME", name)} = 1;`).join("");
      const output = mangled(`var topName = 2; ((root) => { ${writes} })(this)`, {
        toplevel: true,
      });
      expect(letters).not.toContain(/^var (.+?)=2;/.exec(output)[1]);
    },
  );

  test("that are imported or exported keep their outside names", () => {
    expect(
      mangled("import { inName } from 'a'; const outName = inName; export { outName }"),
    ).toMatch(/^import\{inName as (\w)\}from"a";const (\w)=\1;export\{\2 as outName\};?$/);
  });
});

describe("properties", () => {
  const code =
    "x = { plainName: 1, _hiddenName: 2, 'quotedName': 3 }; x.quotedName; x.className = 4;";

  test.each([
    [false, ["plainName", "_hiddenName", "quotedName", "className"]],
    [true, ["className"]],
    [{ regex: /^_/ }, ["plainName", "quotedName", "className"]],
    [{ keepQuoted: true, reserved: ["plainName"] }, ["plainName", "quotedName", "className"]],
    [{ reserveDom: false }, []],
  ])("with %j", (mangleProperties, kept) =>
    expect(namesIn(code, { mangleProperties })).toEqual(kept),
  );

  test("get readable names for debugging", () => {
    expect(mangled("x.plainName = 1", { mangleProperties: { debug: true } })).toBe(
      "x._$plainName$_=1;",
    );
  });

  test("get the names in a cache of the first format, which new ones then avoid", () => {
    const nameCache = { version: 1, variables: { topName: "t" }, properties: { plainName: "e" } };
    const options = { nameCache, toplevel: true, mangleProperties: true };
    expect(mangled("var topName = x.plainName", options)).toBe("var t=x.e;");
    const second = mangled("x.otherName = 1", options);
    expect(second).toBe(`x.${nameCache.properties.otherName}=1;`);
    expect(second).not.toBe("x.e=1;");
  });
});

test("a private field that names a function or a class is kept with that name", () => {
  const code = "x = class { #task = () => {}; #Model = class {}; #count = 0 }";
  const kept = (options) => minify(code, options).code.match(/#\w{2,}/g);
  expect(kept({})).toBeNull();
  expect(kept({ keepFnames: true })).toEqual(["#task"]);
  expect(kept({ keepClassnames: true })).toEqual(["#Model"]);
});
