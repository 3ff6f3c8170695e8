import { noArrayConstructor } from "../conventions/no-array-constructor.ts";
import { noUnusedExpressions } from "../conventions/no-unused-expressions.ts";
import { renameRule } from "../../rule.ts";
import { banTsComment } from "./ban-ts-comment.ts";
import { consistentTypeImports } from "./consistent-type-imports.ts";
import { noDuplicateEnumValues } from "./no-duplicate-enum-values.ts";
import { noEmptyObjectType } from "./no-empty-object-type.ts";
import { noExplicitAny } from "./no-explicit-any.ts";
import { noExtraNonNullAssertion } from "./no-extra-non-null-assertion.ts";
import { noMisusedNew } from "./no-misused-new.ts";
import { noNamespace } from "./no-namespace.ts";
import { noNonNullAssertedOptionalChain } from "./no-non-null-asserted-optional-chain.ts";
import { noRequireImports } from "./no-require-imports.ts";
import { noThisAlias } from "./no-this-alias.ts";
import { noUnnecessaryTypeConstraint } from "./no-unnecessary-type-constraint.ts";
import { noUnsafeDeclarationMerging } from "./no-unsafe-declaration-merging.ts";
import { noUnsafeFunctionType } from "./no-unsafe-function-type.ts";
import { noUnusedVarsOrTypes } from "./no-unused-vars.ts";
import { noWrapperObjectTypes } from "./no-wrapper-object-types.ts";
import { preferAsConst } from "./prefer-as-const.ts";
import { preferNamespaceKeyword } from "./prefer-namespace-keyword.ts";
import { tripleSlashReference } from "./triple-slash-reference.ts";

export const RULES = [
  banTsComment,
  consistentTypeImports,
  renameRule(noArrayConstructor, "@typescript-eslint/no-array-constructor"),
  noDuplicateEnumValues,
  noEmptyObjectType,
  noExplicitAny,
  noExtraNonNullAssertion,
  noMisusedNew,
  noNamespace,
  noNonNullAssertedOptionalChain,
  noRequireImports,
  noThisAlias,
  noUnnecessaryTypeConstraint,
  noUnsafeDeclarationMerging,
  noUnsafeFunctionType,
  renameRule(noUnusedExpressions, "@typescript-eslint/no-unused-expressions"),
  noUnusedVarsOrTypes,
  noWrapperObjectTypes,
  preferAsConst,
  preferNamespaceKeyword,
  tripleSlashReference,
];
