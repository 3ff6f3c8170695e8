/** The first look at a program: its scopes, the syntax that it uses, and the caller's replacements. */
import { analyzeScopes } from "../../../scope/analyze.ts";
import type { Scope } from "../../../scope/model.ts";
import { type Node, type NodeOf, type Program, Type } from "../../../syntax/nodes.ts";
import { touchesObjectPrototype } from "../analysis/bind.ts";
import { keyOf, pathOf } from "../analysis/shapes.ts";
import type { InputTraits } from "../context.ts";
import type { CompressOptions, CompressWarning } from "../options.ts";
import { applyAnnotations } from "./annotated-functions.ts";
import { replaceGlobals } from "./replace-globals.ts";

const SURVEYED = [
  Type.ArrowFunctionExpression,
  Type.AssignmentExpression,
  Type.CallExpression,
  Type.CatchClause,
  Type.ChainExpression,
  Type.ExportAllDeclaration,
  Type.ExportNamedDeclaration,
  Type.ImportDeclaration,
  Type.LogicalExpression,
  Type.MemberExpression,
  Type.ObjectExpression,
  Type.VariableDeclaration,
] as const;

type Found = { [T in (typeof SURVEYED)[number]]: NodeOf<T>[] };

export function surveyProgram(program: Program, options: CompressOptions) {
  const warnings: CompressWarning[] = [];
  let [scope, found] = analyze(program);
  if (replaceGlobals(scope.parent!, options, warnings)) [scope, found] = analyze(program);
  if (options.pureFuncs.length > 0) {
    const names = new Set(options.pureFuncs);
    for (const call of found[Type.CallExpression]) call.pure ||= names.has(pathOf(call.callee));
  }
  applyAnnotations(found[Type.CallExpression]);
  return { scope, traits: describe(program, scope, found), warnings };
}

function analyze(program: Program): [Scope, Found] {
  const collect: Node[][] = [];
  for (const type of SURVEYED) collect[type] = [];
  return [analyzeScopes(program, { collect }), collect as unknown as Found];
}

function describe(program: Program, scope: Scope, found: Found): InputTraits {
  const hasArrows = found[Type.ArrowFunctionExpression].length > 0;
  const hasLet = hasArrows || found[Type.VariableDeclaration].some(({ kind }) => kind === "let");
  const hasLogicalAssignment = found[Type.AssignmentExpression].some(
    ({ operator }) => operator === "&&=" || operator === "||=" || operator === "??=",
  );
  const isEs2020 =
    hasLogicalAssignment ||
    found[Type.ChainExpression].length > 0 ||
    found[Type.LogicalExpression].some(({ operator }) => operator === "??");
  return {
    isModule: program.sourceType === "module",
    hasArrows,
    hasLet,
    hasShorthands:
      hasArrows ||
      found[Type.ObjectExpression].some(({ properties }) =>
        properties.some((part) => part.type === Type.Property && (part.shorthand || part.method)),
      ),
    hasNullish: isEs2020,
    hasOptionalChains: isEs2020,
    hasLogicalAssignment,
    hasBareCatch: isEs2020 || found[Type.CatchClause].some(({ param }) => param === null),
    canBeReentered:
      found[Type.ImportDeclaration].length + found[Type.ExportAllDeclaration].length > 0 ||
      found[Type.ExportNamedDeclaration].some(({ source }) => source !== null),
    usesCallee: found[Type.MemberExpression].some((member) => {
      const key = keyOf(member);
      return key === "callee" && pathOf(member.object) === "arguments";
    }),
    touchesObjectPrototype: touchesObjectPrototype(scope.parent!),
  };
}
