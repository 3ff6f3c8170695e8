import { curly } from "./curly.ts";
import { eqeqeq } from "./eqeqeq.ts";
import { noArrayConstructor } from "./no-array-constructor.ts";
import { noConsole } from "./no-console.ts";
import { noDuplicateImports } from "./no-duplicate-imports.ts";
import { noInnerDeclarations } from "./no-inner-declarations.ts";
import { noUnusedExpressions } from "./no-unused-expressions.ts";
import { noVar } from "./no-var.ts";
import { preferConst } from "./prefer-const.ts";
import { preferRestParams } from "./prefer-rest-params.ts";
import { preferSpread } from "./prefer-spread.ts";

export const RULES = [
  curly,
  eqeqeq,
  noArrayConstructor,
  noConsole,
  noDuplicateImports,
  noInnerDeclarations,
  noUnusedExpressions,
  noVar,
  preferConst,
  preferRestParams,
  preferSpread,
];
