/** The rules that are off until a config asks for them: names and defaults, without code. */

export const TYPESCRIPT_RECOMMENDED = [
  "@typescript-eslint/ban-ts-comment",
  "@typescript-eslint/no-array-constructor",
  "@typescript-eslint/no-duplicate-enum-values",
  "@typescript-eslint/no-empty-object-type",
  "@typescript-eslint/no-explicit-any",
  "@typescript-eslint/no-extra-non-null-assertion",
  "@typescript-eslint/no-misused-new",
  "@typescript-eslint/no-namespace",
  "@typescript-eslint/no-non-null-asserted-optional-chain",
  "@typescript-eslint/no-require-imports",
  "@typescript-eslint/no-this-alias",
  "@typescript-eslint/no-unnecessary-type-constraint",
  "@typescript-eslint/no-unsafe-declaration-merging",
  "@typescript-eslint/no-unsafe-function-type",
  "@typescript-eslint/no-unused-expressions",
  "@typescript-eslint/no-unused-vars",
  "@typescript-eslint/no-wrapper-object-types",
  "@typescript-eslint/prefer-as-const",
  "@typescript-eslint/prefer-namespace-keyword",
  "@typescript-eslint/triple-slash-reference",
] as const;

/** The rules of a group are loaded together, and only when one of them is on. */
export const GROUPS = {
  conventions: [
    "curly",
    "eqeqeq",
    "no-array-constructor",
    "no-console",
    "no-duplicate-imports",
    "no-inner-declarations",
    "no-unused-expressions",
    "no-var",
    "prefer-const",
    "prefer-rest-params",
    "prefer-spread",
  ],
  restrictions: [
    "no-restricted-globals",
    "no-restricted-imports",
    "no-restricted-properties",
    "@typescript-eslint/no-restricted-imports",
  ],
  selectors: ["no-restricted-syntax"],
  typescript: [...TYPESCRIPT_RECOMMENDED, "@typescript-eslint/consistent-type-imports"],
  reactHooks: ["react-hooks/exhaustive-deps", "react-hooks/rules-of-hooks"],
} as const;

export type GroupName = keyof typeof GROUPS;
export type OptInName = (typeof GROUPS)[GroupName][number];

export const OPT_IN_NAMES: readonly OptInName[] = Object.values(GROUPS).flat();

/** A name to keep out, with what to tell those who use it. */
export type Banned<Fields> = string | (Fields & { message?: string });

export interface ImportBan {
  name?: string;
  group?: string[];
  regex?: string;
  caseSensitive?: boolean;
  importNames?: string[];
  importNamePattern?: string;
  allowImportNames?: string[];
  allowImportNamePattern?: string;
  allowTypeImports?: boolean;
  message?: string;
}

export interface PropertyBan {
  object?: string;
  property?: string;
  allowObjects?: string[];
  allowProperties?: string[];
  message?: string;
}

export interface GlobalBans {
  globals: Banned<{ name: string }>[];
  checkGlobalObject?: boolean;
  globalObjects?: string[];
}

type ImportBans = string | (ImportBan & Partial<Record<"paths" | "patterns", Banned<ImportBan>[]>>);
type CommentPolicy = boolean | string | { descriptionFormat?: string };

const NO_NAMES: readonly string[] = [];

const UNUSED_EXPRESSIONS = {
  allowShortCircuit: false,
  allowTaggedTemplates: false,
  allowTernary: false,
  enforceForJSX: false,
  ignoreDirectives: false,
};

/** A rule with `entries` takes any number of values after its level. */
export const OPT_IN_OPTIONS = {
  curly: { mode: "all", chains: "" },
  eqeqeq: { mode: "always", null: "always" },
  "no-console": { allow: NO_NAMES },
  "no-duplicate-imports": { allowSeparateTypeImports: false, includeExports: false },
  "no-inner-declarations": { mode: "functions", blockScopedFunctions: "allow" },
  "no-restricted-globals": { entries: [] as (Banned<{ name: string }> | GlobalBans)[] },
  "no-restricted-imports": { entries: [] as ImportBans[] },
  "no-restricted-properties": { entries: [] as PropertyBan[] },
  "no-restricted-syntax": { entries: [] as Banned<{ selector: string }>[] },
  "no-unused-expressions": UNUSED_EXPRESSIONS,
  "prefer-const": { destructuring: "any", ignoreReadBeforeAssign: false },
  "@typescript-eslint/ban-ts-comment": {
    minimumDescriptionLength: 3,
    "ts-check": false as CommentPolicy,
    "ts-expect-error": "allow-with-description" as CommentPolicy,
    "ts-ignore": true as CommentPolicy,
    "ts-nocheck": true as CommentPolicy,
  },
  "@typescript-eslint/consistent-type-imports": {
    disallowTypeAnnotations: true,
    fixStyle: "separate-type-imports",
    prefer: "type-imports",
  },
  "@typescript-eslint/no-empty-object-type": {
    allowInterfaces: "never",
    allowObjectTypes: "never",
    allowWithName: "",
  },
  "@typescript-eslint/no-explicit-any": { fixToUnknown: false, ignoreRestArgs: false },
  "@typescript-eslint/no-namespace": { allowDeclarations: false, allowDefinitionFiles: true },
  "@typescript-eslint/no-require-imports": { allow: NO_NAMES, allowAsImport: false },
  "@typescript-eslint/no-restricted-imports": { entries: [] as ImportBans[] },
  "@typescript-eslint/no-this-alias": { allowDestructuring: true, allowedNames: NO_NAMES },
  "@typescript-eslint/no-unused-expressions": UNUSED_EXPRESSIONS,
  "@typescript-eslint/triple-slash-reference": {
    lib: "always",
    path: "never",
    types: "prefer-import",
  },
  "react-hooks/exhaustive-deps": {
    additionalHooks: "",
    enableDangerousAutofixThisMayCauseInfiniteLoops: false,
    experimental_autoDependenciesHooks: NO_NAMES,
    requireExplicitEffectDeps: false,
  },
  "react-hooks/rules-of-hooks": { additionalHooks: "" },
};
