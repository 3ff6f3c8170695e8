import { constructorSuper } from "./rules/constructor-super.ts";
import { forDirection } from "./rules/for-direction.ts";
import { getterReturn } from "./rules/getter-return.ts";
import { noAsyncPromiseExecutor } from "./rules/no-async-promise-executor.ts";
import { noCaseDeclarations } from "./rules/no-case-declarations.ts";
import { noClassAssign } from "./rules/no-class-assign.ts";
import { noCompareNegZero } from "./rules/no-compare-neg-zero.ts";
import { noCondAssign } from "./rules/no-cond-assign.ts";
import { noConflictMarkers } from "./rules/no-conflict-markers.ts";
import { noConstAssign } from "./rules/no-const-assign.ts";
import { noConstantBinaryExpression } from "./rules/no-constant-binary-expression.ts";
import { noConstantCondition } from "./rules/no-constant-condition.ts";
import { noControlRegex } from "./rules/no-control-regex.ts";
import { noDebugger } from "./rules/no-debugger.ts";
import { noDeleteVar } from "./rules/no-delete-var.ts";
import { noDupeArgs } from "./rules/no-dupe-args.ts";
import { noDupeClassMembers } from "./rules/no-dupe-class-members.ts";
import { noDupeElseIf } from "./rules/no-dupe-else-if.ts";
import { noDupeKeys } from "./rules/no-dupe-keys.ts";
import { noDuplicateCase } from "./rules/no-duplicate-case.ts";
import { noEmpty } from "./rules/no-empty.ts";
import { noEmptyCharacterClass } from "./rules/no-empty-character-class.ts";
import { noEmptyPattern } from "./rules/no-empty-pattern.ts";
import { noEmptyStaticBlock } from "./rules/no-empty-static-block.ts";
import { noEval } from "./rules/no-eval.ts";
import { noExAssign } from "./rules/no-ex-assign.ts";
import { noExtraBooleanCast } from "./rules/no-extra-boolean-cast.ts";
import { noFallthrough } from "./rules/no-fallthrough.ts";
import { noFocusedTests } from "./rules/no-focused-tests.ts";
import { noFuncAssign } from "./rules/no-func-assign.ts";
import { noGlobalAssign } from "./rules/no-global-assign.ts";
import { noImportAssign } from "./rules/no-import-assign.ts";
import { noInvalidRegexp } from "./rules/no-invalid-regexp.ts";
import { noIrregularWhitespace } from "./rules/no-irregular-whitespace.ts";
import { noLossOfPrecision } from "./rules/no-loss-of-precision.ts";
import { noMisleadingCharacterClass } from "./rules/no-misleading-character-class.ts";
import { noNewNativeNonconstructor } from "./rules/no-new-native-nonconstructor.ts";
import { noNonoctalDecimalEscape } from "./rules/no-nonoctal-decimal-escape.ts";
import { noObjCalls } from "./rules/no-obj-calls.ts";
import { noOctal } from "./rules/no-octal.ts";
import { noPrototypeBuiltins } from "./rules/no-prototype-builtins.ts";
import { noRedeclare } from "./rules/no-redeclare.ts";
import { noRegexSpaces } from "./rules/no-regex-spaces.ts";
import { noSelfAssign } from "./rules/no-self-assign.ts";
import { noSetterReturn } from "./rules/no-setter-return.ts";
import { noShadowRestrictedNames } from "./rules/no-shadow-restricted-names.ts";
import { noSparseArrays } from "./rules/no-sparse-arrays.ts";
import { noThisBeforeSuper } from "./rules/no-this-before-super.ts";
import { noUndef } from "./rules/no-undef.ts";
import { noUnexpectedMultiline } from "./rules/no-unexpected-multiline.ts";
import { noUnreachable } from "./rules/no-unreachable.ts";
import { noUnsafeFinally } from "./rules/no-unsafe-finally.ts";
import { noUnsafeNegation } from "./rules/no-unsafe-negation.ts";
import { noUnsafeOptionalChaining } from "./rules/no-unsafe-optional-chaining.ts";
import { noUnusedLabels } from "./rules/no-unused-labels.ts";
import { noUnusedPrivateClassMembers } from "./rules/no-unused-private-class-members.ts";
import { noUnusedVars } from "./rules/no-unused-vars.ts";
import { noUselessBackreference } from "./rules/no-useless-backreference.ts";
import { noUselessCatch } from "./rules/no-useless-catch.ts";
import { noUselessEscape } from "./rules/no-useless-escape.ts";
import { noWith } from "./rules/no-with.ts";
import { requireYield } from "./rules/require-yield.ts";
import { useIsnan } from "./rules/use-isnan.ts";
import { validSyntax } from "./rules/valid-syntax.ts";
import { validTypeof } from "./rules/valid-typeof.ts";
import type { Rule } from "./rule.ts";

export const RULES: readonly Rule[] = [
  constructorSuper,
  forDirection,
  getterReturn,
  noAsyncPromiseExecutor,
  noCaseDeclarations,
  noClassAssign,
  noCompareNegZero,
  noCondAssign,
  noConflictMarkers,
  noConstAssign,
  noConstantBinaryExpression,
  noConstantCondition,
  noControlRegex,
  noDebugger,
  noDeleteVar,
  noDupeArgs,
  noDupeClassMembers,
  noDupeElseIf,
  noDupeKeys,
  noDuplicateCase,
  noEmpty,
  noEmptyCharacterClass,
  noEmptyPattern,
  noEmptyStaticBlock,
  noEval,
  noExAssign,
  noExtraBooleanCast,
  noFallthrough,
  noFocusedTests,
  noFuncAssign,
  noGlobalAssign,
  noImportAssign,
  noInvalidRegexp,
  noIrregularWhitespace,
  noLossOfPrecision,
  noMisleadingCharacterClass,
  noNewNativeNonconstructor,
  noNonoctalDecimalEscape,
  noObjCalls,
  noOctal,
  noPrototypeBuiltins,
  noRedeclare,
  noRegexSpaces,
  noSelfAssign,
  noSetterReturn,
  noShadowRestrictedNames,
  noSparseArrays,
  noThisBeforeSuper,
  noUndef,
  noUnexpectedMultiline,
  noUnreachable,
  noUnsafeFinally,
  noUnsafeNegation,
  noUnsafeOptionalChaining,
  noUnusedLabels,
  noUnusedPrivateClassMembers,
  noUnusedVars,
  noUselessBackreference,
  noUselessCatch,
  noUselessEscape,
  noWith,
  requireYield,
  useIsnan,
  validSyntax,
  validTypeof,
];
