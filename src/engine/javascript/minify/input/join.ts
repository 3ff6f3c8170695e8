/** Makes one program of several, whose top-level names all share one scope. */
import { analyzeScopes } from "../../scope/analyze.ts";
import type { Binding } from "../../scope/model.ts";
import { hasUseStrict } from "../../scope/visit.ts";
import { ParseError } from "../../../text/errors.ts";
import { createNode, Type, type Node, type Program, type Statement } from "../../syntax/nodes.ts";
import type { Warning } from "../warnings.ts";
import type { ParsedInput } from "./parse.ts";

export function joinPrograms(inputs: ParsedInput[], warnings: Warning[]): Program {
  if (inputs.length === 1) return inputs[0].program;
  refuseClashes(inputs);

  const programs = inputs.map((input) => input.program).filter(({ body }) => body.length > 0);
  const joined = createNode(Type.Program, 0, inputs.at(-1)!.program.end);
  const isModule = programs.some((program) => program.sourceType === "module");
  joined.sourceType = isModule ? "module" : "script";

  // One file has one mode. Strict code nearly always runs the same in sloppy mode; the reverse fails.
  const isStrict = ({ body, sourceType }: Program) => sourceType === "module" || hasUseStrict(body);
  const willBeStrict = isModule || programs.every(isStrict);
  for (const program of programs) {
    if (isStrict(program) === willBeStrict) continue;
    const message = willBeStrict
      ? "This script is joined with a module, so it will run in strict mode."
      : 'This file loses its "use strict", because it is joined with one that is not strict.';
    warnings.push({ message, start: program.body[0].start, changesBehavior: true });
  }

  const statements = programs.flatMap((program) => program.body);
  const directives = new Map<string | null, Statement>();
  for (const statement of statements) directives.set(directiveOf(statement), statement);
  directives.delete(null);
  if (!willBeStrict) directives.delete("use strict");
  joined.body = [...directives.values(), ...statements.filter((s) => directiveOf(s) === null)];
  return joined;
}

function directiveOf(statement: Statement): string | null {
  return statement.type === Type.ExpressionStatement ? statement.directive : null;
}

/** Each input parsed alone, but the joined program would not. */
function refuseClashes(inputs: ParsedInput[]): void {
  const declared = new Map<string, { binding: Binding; file: string | undefined }>();
  const exported = new Map<string, string | undefined>();
  for (const { program, source } of inputs) {
    const clash = (what: string, other: string | undefined, node: Node) => {
      const reason = `${what} in ${other} too, and joined inputs share one scope.`;
      return new ParseError(reason, source.text, node.start - source.base, source.name);
    };
    const scope = analyzeScopes(program);
    const exports = exportsOf(program);
    for (const [name, binding] of scope.bindings) {
      const earlier = declared.get(name);
      const { node } = binding.declarations[0] ?? { node: program };
      if (earlier !== undefined && (isLexical(earlier.binding) || isLexical(binding))) {
        throw clash(`"${name}" is declared`, earlier.file, node);
      }
      declared.set(name, { binding, file: source.name });
      if (binding.isNameExported) exports.push([name, node]);
    }
    for (const [name, node] of exports) {
      if (exported.has(name)) throw clash(`"${name}" is exported`, exported.get(name), node);
      exported.set(name, source.name);
    }
  }
}

/** A module's `var` is private to it, so two of one name are two variables. */
function isLexical({ kind, scope }: Binding): boolean {
  return (scope.node as Program).sourceType === "module" || (kind !== "var" && kind !== "function");
}

/** The names that are exported other than by a declaration. */
function exportsOf(program: Program): [string, Node][] {
  return program.body.flatMap((statement): [string, Node][] => {
    if (statement.type === Type.ExportDefaultDeclaration) return [["default", statement]];
    const names =
      statement.type === Type.ExportNamedDeclaration
        ? statement.specifiers.map((specifier) => specifier.exported)
        : statement.type === Type.ExportAllDeclaration && statement.exported !== null
          ? [statement.exported]
          : [];
    return names.map((name) => [name.type === Type.Identifier ? name.name : name.value, name]);
  });
}
