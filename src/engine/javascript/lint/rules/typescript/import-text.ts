/** Writes import statements anew, for the fixes that move or remove names. */
import { type ImportDeclaration, Type } from "../../../syntax/nodes.ts";
import type { Context } from "../../context.ts";

export type Specifier = ImportDeclaration["specifiers"][number];

export function isMarkedAsType(specifier: Specifier): boolean {
  return specifier.type === Type.ImportSpecifier && specifier.typeOnly;
}

/** `node` with only `specifiers`. Empty if there are none. Comments before the module's name are lost. */
export function printImport(
  node: ImportDeclaration,
  specifiers: Specifier[],
  asTypes: boolean,
  context: Context,
): string {
  const clauses: string[] = [];
  const named: string[] = [];
  for (const specifier of specifiers) {
    const { start } =
      asTypes && specifier.type === Type.ImportSpecifier ? specifier.imported : specifier;
    (specifier.type === Type.ImportSpecifier ? named : clauses).push(
      context.text.slice(start, specifier.end),
    );
  }
  if (named.length > 0) clauses.push(`{ ${named.join(", ")} }`);
  const rest = context.text.slice(node.source.start, node.end);
  return clauses.length === 0
    ? ""
    : `import ${asTypes ? "type " : ""}${clauses.join(", ")} from ${rest}`;
}
