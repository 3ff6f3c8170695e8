import type { BaseNode } from "./base.ts";
import type { Identifier, StringLiteral } from "./expressions.ts";
import type { Declaration, Expression, ModuleName } from "./groups.ts";
import type { ClassDeclaration, FunctionDeclaration } from "./statements.ts";
import type { Type } from "./type.ts";
import type { TSDeclareFunction, TSInterfaceDeclaration } from "./typescript.ts";

/** `attributes` is null without a `with` clause. `legacyAssert` marks the older `assert` one. */
export interface ImportDeclaration extends BaseNode<Type.ImportDeclaration> {
  specifiers: (ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier)[];
  source: StringLiteral;
  attributes: ImportAttribute[] | null;
  phase: ImportPhase | null;
  typeOnly: boolean;
  legacyAssert: boolean;
}

/** Without `as`, `imported` and `local` are two nodes with one range. */
export interface ImportSpecifier extends BaseNode<Type.ImportSpecifier> {
  imported: ModuleName;
  local: Identifier;
  typeOnly: boolean;
}

export interface ImportDefaultSpecifier extends BaseNode<Type.ImportDefaultSpecifier> {
  local: Identifier;
}

export interface ImportNamespaceSpecifier extends BaseNode<Type.ImportNamespaceSpecifier> {
  local: Identifier;
}

export interface ImportAttribute extends BaseNode<Type.ImportAttribute> {
  key: ModuleName;
  value: StringLiteral;
}

export interface ExportNamedDeclaration extends BaseNode<Type.ExportNamedDeclaration> {
  declaration: Declaration | null;
  specifiers: ExportSpecifier[];
  source: StringLiteral | null;
  attributes: ImportAttribute[] | null;
  typeOnly: boolean;
  legacyAssert: boolean;
}

/** Without `as`, `local` and `exported` are two nodes with one range. */
export interface ExportSpecifier extends BaseNode<Type.ExportSpecifier> {
  local: ModuleName;
  exported: ModuleName;
  typeOnly: boolean;
}

export interface ExportDefaultDeclaration extends BaseNode<Type.ExportDefaultDeclaration> {
  declaration:
    | FunctionDeclaration
    | ClassDeclaration
    | TSDeclareFunction
    | TSInterfaceDeclaration
    | Expression;
}

export interface ExportAllDeclaration extends BaseNode<Type.ExportAllDeclaration> {
  exported: ModuleName | null;
  source: StringLiteral;
  attributes: ImportAttribute[] | null;
  typeOnly: boolean;
  legacyAssert: boolean;
}

export type ImportPhase = "source" | "defer";
