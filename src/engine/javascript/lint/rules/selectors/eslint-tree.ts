/** The tree that selectors are written for: ESTree with parents, and typescript-eslint's fields. */
import { toEstree } from "../../../syntax/estree/export.ts";
import type { SourceFile } from "../../../syntax/source-file.ts";
import type { Range } from "../../../syntax/nodes.ts";

export interface PlainNode extends Range {
  type: string;
  [field: string]: unknown;
}

const NO_DECORATORS = { decorators: [] };
const MEMBER = { ...NO_DECORATORS, optional: false, override: false };
const CLASS = { ...NO_DECORATORS, abstract: false, declare: false, implements: [] };
const BINDING = { ...NO_DECORATORS, optional: false };

/** What `toEstree` leaves out when it is not set, and a selector may ask for: `[importKind="value"]`. */
const TYPESCRIPT_DEFAULTS: Partial<Record<string, object>> = {
  ArrayPattern: BINDING,
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ExportAllDeclaration: { exportKind: "value" },
  ExportDefaultDeclaration: { exportKind: "value" },
  ExportNamedDeclaration: { exportKind: "value" },
  ExportSpecifier: { exportKind: "value" },
  FunctionDeclaration: { declare: false },
  Identifier: BINDING,
  ImportDeclaration: { importKind: "value" },
  ImportSpecifier: { importKind: "value" },
  MethodDefinition: MEMBER,
  ObjectPattern: BINDING,
  PropertyDefinition: { ...MEMBER, declare: false, definite: false, readonly: false },
  TSEnumDeclaration: { declare: false },
  TSImportEqualsDeclaration: { importKind: "value" },
  TSIndexSignature: { readonly: false },
  TSInterfaceDeclaration: { declare: false },
  TSMethodSignature: { optional: false },
  TSModuleDeclaration: { declare: false },
  TSParameterProperty: { ...NO_DECORATORS, override: false, readonly: false },
  TSPropertySignature: { optional: false, readonly: false },
  TSTypeAliasDeclaration: { declare: false },
  VariableDeclaration: { declare: false },
  VariableDeclarator: { definite: false },
};

/** `ancestors` has the outermost first, and changes as the walk goes on. */
export function visitAsEslint(
  { program, language }: SourceFile,
  visit: (node: PlainNode, ancestors: PlainNode[]) => void,
): void {
  const nodes: PlainNode[] = [];
  const pending = [toEstree(program) as unknown as PlainNode];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    for (const key of childKeysOf(node)) {
      const value = node[key];
      for (const child of Array.isArray(value) ? value : [value]) {
        if (child === null) continue;
        child.parent = node;
        pending.push(child);
      }
    }
    if (language !== "js") addTypeScriptFields(node);
  }

  // A selector may look down as well as up, so all nodes are complete before any is tested.
  const ancestors: PlainNode[] = [];
  for (const node of nodes) {
    while (ancestors.at(-1) !== node.parent) ancestors.pop();
    visit(node, ancestors);
    ancestors.push(node);
  }
}

export function childKeysOf(node: object): string[] {
  return Object.keys(node).filter((key) => {
    const value = (node as PlainNode)[key];
    return (
      key !== "parent" &&
      typeof value === "object" &&
      value !== null &&
      (Array.isArray(value) || "type" in value)
    );
  });
}

function addTypeScriptFields(node: PlainNode): void {
  const { type, declare } = (node.declaration ?? {}) as Partial<PlainNode>;
  const declaresType =
    declare || type === "TSTypeAliasDeclaration" || type === "TSInterfaceDeclaration";
  if (node.type === "ExportNamedDeclaration" && declaresType) node.exportKind = "type";
  const defaults = TYPESCRIPT_DEFAULTS[node.type] as PlainNode | undefined;
  for (const key in defaults) node[key] ??= defaults[key];
}
