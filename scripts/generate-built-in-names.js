// Lists the property names that belong to the language, and to browsers and Node, which property
// mangling must leave alone. Run it again after updating TypeScript or @types/node.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { runInNewContext } from "node:vm";
import typescript from "typescript";

const require = createRequire(import.meta.url);
const OUTPUT = new URL(
  "../src/engine/javascript/minify/mangle/built-in-names.json",
  import.meta.url,
);

/** Names that tools and runtimes agree on, and that no declaration file has. */
const CONVENTIONS = ["__esModule", "default", "exports", "toJSON", "amd"];

function declarationFiles(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  return names.map((name) => path.join(folder, name));
}

/** The members, variables and functions that the files declare. */
function declaredNames(files) {
  const names = [];
  const visit = (node) => {
    const isNamed =
      typescript.isTypeElement(node) ||
      typescript.isClassElement(node) ||
      typescript.isVariableDeclaration(node) ||
      typescript.isFunctionDeclaration(node) ||
      typescript.isClassDeclaration(node) ||
      typescript.isModuleDeclaration(node);
    if (isNamed && node.name?.text !== undefined) names.push(node.name.text);
    typescript.forEachChild(node, visit);
  };
  for (const file of files) {
    visit(
      typescript.createSourceFile(file, readFileSync(file, "utf8"), typescript.ScriptTarget.Latest),
    );
  }
  return names;
}

/** Every key that can be reached from a new global object: `__proto__`, `stack`, `callee`… */
function runtimeNames() {
  const roots =
    "[globalThis, new Error(), /(?<a>)/d.exec(''), (function () { return arguments; })()]";
  const objects = new Set(runInNewContext(roots));
  const names = [];
  for (const object of objects) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
      names.push(name);
      if (Object(value) === value) objects.add(value);
    }
    objects.add(Object.getPrototypeOf(object) ?? object);
  }
  return names;
}

const libraries = declarationFiles(path.dirname(require.resolve("typescript"))).filter((file) =>
  path.basename(file).startsWith("lib."),
);
const isForLanguage = (file) => /^lib\.(es|decorators)/.test(path.basename(file));
const nodeTypes = declarationFiles(path.dirname(require.resolve("@types/node/package.json")));

const language = new Set([
  ...declaredNames(libraries.filter(isForLanguage)),
  ...runtimeNames(),
  ...CONVENTIONS,
]);
const environment = declaredNames([...libraries, ...nodeTypes]).filter(
  (name) => !language.has(name),
);

// One string each: it costs nothing until property mangling splits it.
const join = (names) =>
  [...new Set(names)]
    .filter((name) => /^\S+$/.test(name))
    .sort()
    .join(" ");
const lists = { language: join(language), environment: join(environment) };
writeFileSync(OUTPUT, `${JSON.stringify(lists, null, 2)}\n`);
