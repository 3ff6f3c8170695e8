import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { ParseError } from "../../../src/engine/text/errors.ts";
import { refusalOf } from "../../support/prove.js";
import { randomYaml } from "./random-yaml.js";

const filepath = "a.yml";

test.each([
  ["a: b: c", '1:5: A second ": "'],
  ["a: 1\n  b: 2", '2:4: This ":" would end a key that starts on an earlier line'],
  ["a:\n    b: 1\n  c: 2", "3:3: This line is not indented like"],
  ["a:\n\tb: 1", "2:1: YAML is indented with spaces"],
  ["a: 1\nb", '2:1: This stands among keys, but no ": "'],
  ["a: 1\n- b", "2:1: An item of a list"],
  ["- a\nb: 1", "2:1: This line does not continue"],
  ["a: - b", "1:4: A list must start on a line of its own"],
  ["a: 'b' c", "1:8: The value has ended"],
  ["a: 'b", "1:4: This quote is never closed"],
  ["a: 'b\nc'", "1:4: This quote is not closed, or"],
  ['a: "C:\\dir"', "1:7: YAML has no such escape"],
  ['a: "b"# c', "1:7: A comment needs a space"],
  ["a: @scope/name", '1:4: A value cannot start with "@"'],
  ["a: [b", '1:4: This "[" is never closed'],
  ["a: [b,\nc]", '1:4: This "[" is not closed, or'],
  ["[a,,b]", '1:4: Expected a value before this ","'],
  ["{a: 'b' c}", '1:9: Expected a "," or a "}"'],
  ["a: | b", '1:6: The text of a "|" scalar'],
  ["a: |\n    \n  b", "3:3: An empty line above has more spaces"],
  ["a: &x &y b", "1:7: A value can have only one anchor"],
  ["a: &x *y", "1:4: An alias cannot have"],
  ["a: * b", '1:4: A name must follow this "*"'],
  ["a: !e!x b", '1:4: No %TAG directive declares the handle "!e!"'],
  ["a: !!binary $", "1:4: A !!binary must be Base64"],
  ["a: !!timestamp now", "1:4: A !!timestamp must be a date"],
  ["!!set {a: 1}", "1:1: The keys of a !!set"],
  ["!!omap [a: 1, a: 2]", "1:1: A !!omap cannot have the same key twice"],
  ["%YAML 1.2\na", '2:1: A line with "---" must follow'],
  ["%YAML one\n---", "1:1: A %YAML directive takes one version"],
  ["a\n... b", '2:5: Only a comment may follow "..."'],
  [`${"k".repeat(1025)}: 1`, "1:1: A key of over 1024 characters"],
])("rejects %j", async (text, message) => {
  expect(() => format(text, { filepath })).toThrow(`a.yml:${message}`);
  await expect(prettier.format(text, { filepath })).rejects.toThrow(SyntaxError);
});

test.each([
  ["{{- if .Values.on }}\nkind: Pod\n{{- end }}\n", "1:1"],
  ["name: {{ .Release.Name }}-web\n", "1:7"],
  ['labels:\n  a: b\n  {{- include "labels" . | nindent 2 }}\n', "3:3"],
  ['image: "{{ .Values.tag | default "latest" }}"\n', "1:9"],
  ["a: 1\n{% for host in hosts %}\nb: 2\n{% endfor %}\n", "2:1"],
])("names the template in %j", (text, place) => {
  expect(() => format(text, { filepath })).toThrow(new RegExp(`^a.yml:${place}: .*Helm, Jinja`));
});

test("does not blame a template for a fault in a workflow", () => {
  expect(() => format("if: ${{ a }}: b\n", { filepath })).toThrow('A second ": "');
});

test.each(["[", "{a: ", "- ", "? "])("%j nested too deeply is a clean error", (opener) => {
  expect(() => format(opener.repeat(50_000), { filepath })).toThrow("nested too deeply");
});

test("aliases are never expanded", () => {
  const levels = Array.from({ length: 60 }, (_, n) => `- &n${n + 1} [*n${n},*n${n}]\n`).join("");
  const text = `- &n0 ha\n${levels}`;
  const formatted = format(text, { filepath });
  expect(formatted).toBe(text.replaceAll(",", ", "));
  expect(refusalOf(text, formatted, filepath)).toBeUndefined();
});

test("damaged text gives a ParseError, or keeps every character that is not layout", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...` \t\n:-?,[]{}#&*!|>'"%\\`, ""));
  const lettersOf = (text) => text.match(/\p{L}/gu)?.sort().join("");
  const property = (original, edits) => {
    const text = edits.reduce((whole, [place, length, added]) => {
      const start = place % (whole.length + 1);
      return whole.slice(0, start) + added + whole.slice(start + length);
    }, original);
    try {
      expect(lettersOf(format(text, { filepath }))).toBe(lettersOf(text));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  };
  fc.assert(fc.property(randomYaml, fc.array(damage, { minLength: 1, maxLength: 3 }), property), {
    seed: 1,
    numRuns: 600,
  });
});
