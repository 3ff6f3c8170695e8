/** The syntax tree that every stage shares: ESTree and typescript-eslint's extensions to it. */
export type * from "./nodes/base.ts";
export type * from "./nodes/expressions.ts";
export type * from "./nodes/groups.ts";
export type * from "./nodes/jsx.ts";
export type * from "./nodes/modules.ts";
export type * from "./nodes/operators.ts";
export type * from "./nodes/statements.ts";
export type * from "./nodes/typescript.ts";
export { copyNode, createNode, overwriteNode, retype } from "./nodes/storage.ts";
export { Type } from "./nodes/type.ts";
