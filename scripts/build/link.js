import { isBuiltin } from "node:module";
import { Script } from "node:vm";
import { init, parse } from "es-module-lexer";

await init;

const IMPORT_META = -2;
const STATIC_IMPORT = -1;

/**
 * Turns one of esbuild's ES module chunks into a function that src/launcher/launcher.ts calls.
 *
 *   import { a as b } from "./chunk.js";        (function (__load, require, …) {
 *   export { b as c };                     =>     var { a: b } = __load("chunk.js");
 *                                                 return { c: b };
 *                                               })
 *
 * esbuild splits only ES modules, and Node 20 can cache compiled code only for scripts. Imports
 * become copies, so a module must not export a variable that it assigns to later: see
 * late-assignments.js.
 */
export function linkChunk(code) {
  const [imports, exports] = parse(code);
  let body = "";
  let position = 0;
  for (const entry of imports) {
    body += code.slice(position, entry.ss) + translateImport(entry, code.slice(entry.ss, entry.se));
    position = entry.se;
  }
  const end = exports.length > 0 ? code.lastIndexOf("\nexport ", exports[0].s) + 1 : code.length;
  // The chunk of a CommonJS package ends in `export default require_name();`.
  const expression = /^export default (.*);/.exec(code.slice(end))?.[1];
  const fields = expression
    ? [`...${expression}`, `default: ${expression}`]
    : exports.map(({ n: name, ln: local }) => `${name}: ${local}`);
  const head = '(function (__load, require, __import, __filename, __dirname) {"use strict";';
  const linked = `${head}${body}${code.slice(position, end)}return { ${fields.join(", ")} };\n})`;
  // A form that is not translated here must fail the build, and not the first run that needs it.
  new Script(linked);
  return linked;
}

function translateImport({ d: kind, n: specifier }, statement) {
  if (kind === IMPORT_META) {
    return '({ dirname: __dirname, get url() { return require("node:url").pathToFileURL(__filename).href } })';
  }

  const isChunk = specifier?.startsWith("./");
  const module = isChunk ? `__load("${specifier.slice(2)}")` : `require("${specifier}")`;
  if (kind !== STATIC_IMPORT) {
    const isAtHand = isChunk || isBuiltin(specifier ?? "");
    return isAtHand ? `Promise.resolve().then(() => ${module})` : `__${statement}`;
  }

  const clause = /^import\s*(.*?)\s*(?:from\s*)?"/s.exec(statement)[1];
  const named = /\{.*\}/s.exec(clause)?.[0].replaceAll(" as ", ": ");
  const namespace = /\* as (\S+)/.exec(clause)?.[1];
  const byDefault = /^[\w$]+/.exec(clause)?.[0];
  const declarators = [
    byDefault && `${byDefault} = ${module}.default ?? ${module}`,
    namespace && `${namespace} = ${module}`,
    named && `${named} = ${module}`,
  ].filter(Boolean);
  return declarators.length > 0 ? `var ${declarators.join(", ")}` : module;
}
