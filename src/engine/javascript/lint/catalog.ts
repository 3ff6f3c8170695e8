/** Every rule's name and defaults, without its code: reading a config loads only this. */
import { OPT_IN_NAMES, OPT_IN_OPTIONS, type OptInName } from "./opt-in.ts";

export type Severity = "error" | "warning";

/** A rule is an error when what it finds is a bug for certain, or must never be committed. */
export const DEFAULT_SEVERITIES = {
  "constructor-super": "error",
  "for-direction": "error",
  "getter-return": "error",
  "no-async-promise-executor": "warning",
  "no-case-declarations": "warning",
  "no-class-assign": "error",
  "no-compare-neg-zero": "warning",
  "no-cond-assign": "warning",
  "no-conflict-markers": "error",
  "no-const-assign": "error",
  "no-constant-binary-expression": "warning",
  "no-constant-condition": "warning",
  "no-control-regex": "warning",
  "no-debugger": "error",
  "no-delete-var": "warning",
  "no-dupe-args": "error",
  "no-dupe-class-members": "error",
  "no-dupe-else-if": "error",
  "no-dupe-keys": "error",
  "no-duplicate-case": "error",
  "no-empty": "warning",
  "no-empty-character-class": "error",
  "no-empty-pattern": "warning",
  "no-empty-static-block": "warning",
  "no-eval": "warning",
  "no-ex-assign": "warning",
  "no-extra-boolean-cast": "warning",
  "no-fallthrough": "warning",
  "no-focused-tests": "error",
  "no-func-assign": "warning",
  "no-global-assign": "warning",
  "no-import-assign": "error",
  "no-invalid-regexp": "error",
  "no-irregular-whitespace": "warning",
  "no-loss-of-precision": "warning",
  "no-misleading-character-class": "warning",
  "no-new-native-nonconstructor": "error",
  "no-nonoctal-decimal-escape": "warning",
  "no-obj-calls": "error",
  "no-octal": "warning",
  "no-prototype-builtins": "warning",
  "no-redeclare": "warning",
  "no-regex-spaces": "warning",
  "no-self-assign": "warning",
  "no-setter-return": "warning",
  "no-shadow-restricted-names": "warning",
  "no-sparse-arrays": "warning",
  "no-this-before-super": "error",
  "no-undef": "warning",
  "no-unexpected-multiline": "warning",
  "no-unreachable": "error",
  "no-unsafe-finally": "warning",
  "no-unsafe-negation": "error",
  "no-unsafe-optional-chaining": "error",
  "no-unused-labels": "warning",
  "no-unused-private-class-members": "warning",
  "no-unused-vars": "warning",
  "no-useless-backreference": "warning",
  "no-useless-catch": "warning",
  "no-useless-escape": "warning",
  "no-with": "warning",
  "require-yield": "warning",
  "use-isnan": "error",
  "valid-syntax": "error",
  "valid-typeof": "error",
} satisfies Record<string, Severity>;

export type RuleName = keyof typeof DEFAULT_SEVERITIES | OptInName;

export const RULE_NAMES = [...Object.keys(DEFAULT_SEVERITIES), ...OPT_IN_NAMES] as RuleName[];

/** ESLint has nothing like these. */
export const OWN_RULES: readonly RuleName[] = [
  "no-conflict-markers",
  "no-focused-tests",
  "valid-syntax",
];

export function isRuleName(name: string): name is RuleName {
  return RULE_NAMES.includes(name as RuleName);
}

/** Undefined for an opt-in rule. */
export function defaultSeverityOf(name: RuleName): Severity | undefined {
  return (DEFAULT_SEVERITIES as Partial<Record<RuleName, Severity>>)[name];
}

/** Off in TypeScript files, unless a config names them: the compiler reports the same. */
export const COVERED_BY_COMPILER: ReadonlySet<RuleName> = new Set<RuleName>([
  "constructor-super",
  "getter-return",
  "no-class-assign",
  "no-const-assign",
  "no-dupe-args",
  "no-dupe-class-members",
  "no-dupe-keys",
  "no-func-assign",
  "no-import-assign",
  "no-new-native-nonconstructor",
  "no-obj-calls",
  "no-redeclare",
  "no-setter-return",
  "no-this-before-super",
  "no-undef",
  "no-unreachable",
  "no-unsafe-negation",
  "no-with",
]);

const NO_NAMES: readonly string[] = [];

const UNUSED_VARS = {
  vars: "all",
  varsIgnorePattern: "",
  args: "after-used",
  argsIgnorePattern: "",
  caughtErrors: "all",
  caughtErrorsIgnorePattern: "",
  destructuredArrayIgnorePattern: "",
  ignoreRestSiblings: false,
  ignoreClassWithStaticInitBlock: false,
  ignoreUsingDeclarations: false,
  reportUsedIgnorePattern: false,
};

/** The options of `no-unused-vars` when nothing names it. */
export const QUIET_UNUSED_VARS = {
  varsIgnorePattern: "^_",
  argsIgnorePattern: "^_",
  caughtErrorsIgnorePattern: "^_",
  ignoreRestSiblings: true,
};

/** An empty pattern matches nothing. */
export const DEFAULT_OPTIONS = {
  "getter-return": { allowImplicit: false },
  "no-cond-assign": { mode: "except-parens" },
  "no-constant-condition": { checkLoops: "allExceptWhileTrue" as string | boolean },
  "no-empty": { allowEmptyCatch: false },
  "no-empty-pattern": { allowObjectPatternsAsParameters: false },
  "no-eval": { allowIndirect: false },
  "no-extra-boolean-cast": { enforceForInnerExpressions: false, enforceForLogicalOperands: false },
  "no-fallthrough": {
    allowEmptyCase: false,
    commentPattern: "",
    reportUnusedFallthroughComment: false,
  },
  "no-global-assign": { exceptions: NO_NAMES },
  "no-invalid-regexp": { allowConstructorFlags: NO_NAMES },
  "no-irregular-whitespace": {
    skipComments: false,
    skipJSXText: false,
    skipRegExps: false,
    skipStrings: true,
    skipTemplates: false,
  },
  "no-misleading-character-class": { allowEscape: false },
  "no-redeclare": { builtinGlobals: true },
  "no-self-assign": { props: true },
  "no-shadow-restricted-names": { reportGlobalThis: false },
  "no-undef": { typeof: false },
  "no-unsafe-negation": { enforceForOrderingRelations: false },
  "no-unsafe-optional-chaining": { disallowArithmeticOperators: false },
  "no-unused-vars": UNUSED_VARS,
  "no-useless-escape": { allowRegexCharacters: NO_NAMES },
  "use-isnan": { enforceForIndexOf: false, enforceForSwitchCase: true },
  "valid-typeof": { requireStringLiterals: false },
  "@typescript-eslint/no-unused-vars": { ...UNUSED_VARS, enableAutofixRemoval: { imports: false } },
  ...OPT_IN_OPTIONS,
};

export function defaultOptionsOf(name: RuleName): object | undefined {
  return (DEFAULT_OPTIONS as Partial<Record<RuleName, object>>)[name];
}

export type OptionsOf<Name extends RuleName> = Name extends keyof typeof DEFAULT_OPTIONS
  ? Readonly<(typeof DEFAULT_OPTIONS)[Name]>
  : object;
