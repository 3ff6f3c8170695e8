/** The `wrap` and `enclose` options, which put a script in a function. */
import { analyzeScopes } from "../../scope/analyze.ts";
import { ParseError } from "../../../text/errors.ts";
import {
  Type,
  type CallExpression,
  type ExpressionStatement,
  type FunctionExpression,
  type Program,
} from "../../syntax/nodes.ts";
import { parseSource } from "../../syntax/parse.ts";
import { walk } from "../../syntax/walk.ts";
import type { EncloseOptions, WrapOptions } from "../options.ts";
import { OptionError } from "../../../option-rules.ts";
import { NOWHERE } from "./sources.ts";

export function wrapProgram(program: Program, { name, exportAll }: WrapOptions): void {
  const names = exportAll ? [...analyzeScopes(program).bindings.keys()] : [];
  const exports = names.map((name) => `exports[${JSON.stringify(name)}] = ${name};`).join("");
  const publish = `global[${JSON.stringify(name)}] = exports;`;
  const wrapper = `(function (exports, global) { ${exports}${publish} })({}, function () { return this; }())`;
  putInside(program, wrapper, "wrap");
}

export function encloseProgram(program: Program, options: Partial<EncloseOptions>): void {
  const { parameters = [], arguments: values = [] } = options;
  putInside(program, `(function (${parameters.join(",")}) {})(${values.join(",")})`, "enclose");
}

/** Moves the program's statements to the start of the function that `wrapper` calls. */
function putInside(program: Program, wrapper: string, option: string): void {
  if (program.sourceType === "module") {
    throw new OptionError(`The option ${option} needs a script: a module cannot be in a function.`);
  }
  const statement = parseWrapper(wrapper, option);
  walk(statement, (node) => void (node.start = node.end = NOWHERE));
  const { body } = (statement.expression as CallExpression).callee as FunctionExpression;
  body.body = [...program.body, ...body.body];
  program.body = [statement];
}

function parseWrapper(wrapper: string, option: string): ExpressionStatement {
  let reason = "It must be one call.";
  try {
    const [statement, ...rest] = parseSource(wrapper, { sourceType: "script" }).program.body;
    const { expression } = statement as ExpressionStatement;
    const isCall =
      expression.type === Type.CallExpression && expression.callee.type === Type.FunctionExpression;
    if (isCall && rest.length === 0) return statement as ExpressionStatement;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    reason = error.reason;
  }
  throw new OptionError(`The option ${option} gives ${wrapper}, which is not valid. ${reason}`);
}
