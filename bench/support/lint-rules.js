/** Every rule that ESLint and its plugins share with us, turned on in both tools. */
import javascript from "@eslint/js";
import { builtinRules } from "eslint/use-at-your-own-risk";
import hooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";

/** Besides the source corpus, to compare the rules for React and TypeScript on. */
export const REACT_PACKAGES = [
  "@blueprintjs/core@5.16.2",
  "@react-navigation/core@7.3.1",
  "@refinedev/core@4.57.1",
  "ra-core@5.4.0",
  "tldraw@3.6.1",
];

/** What no set turns on. The lists name things that the corpus does use. */
const rules = {
  "@typescript-eslint/consistent-type-imports": "error",
  curly: "error",
  eqeqeq: "error",
  "no-console": "error",
  "no-duplicate-imports": "error",
  "no-eval": "error",
  "no-inner-declarations": "error",
  "no-restricted-globals": ["error", "event", "isNaN", "location", "self"],
  "no-restricted-imports": [
    "error",
    {
      paths: ["fs", { name: "react", importNames: ["memo"] }],
      patterns: ["lodash/*", "../../../*"],
    },
  ],
  "no-restricted-properties": [
    "error",
    { object: "Math", property: "pow" },
    { property: "substr" },
  ],
  "no-restricted-syntax": [
    "error",
    "ForInStatement",
    "TSEnumDeclaration",
    "CallExpression[callee.name='setTimeout']",
  ],
  "no-var": "error",
  "prefer-const": "error",
};

export const ALL_RULES = { extends: ["typescript", "react-hooks"], rules };

export const ALL_RULES_FOR_ESLINT = [
  javascript.configs.recommended,
  ...typescript.configs.recommended,
  {
    plugins: { "react-hooks": hooks },
    rules: {
      ...rules,
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "warn",
    },
  },
];

const TS = "@typescript-eslint";

/** More rounds, in which the rules have other options. */
export const OTHER_OPTIONS = [
  {
    curly: ["multi-line", "consistent"],
    eqeqeq: ["smart"],
    "no-console": [{ allow: ["warn", "error"] }],
    "no-duplicate-imports": [{ includeExports: true }],
    "no-inner-declarations": ["both"],
    "no-restricted-globals": [{ globals: ["setTimeout", "document"], checkGlobalObject: true }],
    "no-restricted-imports": [
      { patterns: [{ group: ["../*", "!../types"], importNamePattern: "^use" }] },
    ],
    "no-restricted-properties": [
      { object: "Object", allowProperties: ["keys"] },
      { property: "push", allowObjects: ["result"] },
    ],
    "no-restricted-syntax": [
      "ExportDefaultDeclaration > :function",
      "JSXAttribute[name.name=/^on/] ArrowFunctionExpression",
      "TSAsExpression[typeAnnotation.type='TSUnknownKeyword']",
      "ImportDeclaration[importKind='value'][source.value='react']",
      "IfStatement:has(> ThrowStatement)",
      "Literal[value=null]",
    ],
    "no-unused-expressions": [{ allowShortCircuit: true, allowTernary: true }],
    "prefer-const": [{ destructuring: "all", ignoreReadBeforeAssign: true }],
    [`${TS}/ban-ts-comment`]: [
      { "ts-ignore": "allow-with-description", minimumDescriptionLength: 10 },
    ],
    [`${TS}/consistent-type-imports`]: [
      { fixStyle: "inline-type-imports", disallowTypeAnnotations: false },
    ],
    [`${TS}/no-empty-object-type`]: [
      { allowInterfaces: "with-single-extends", allowWithName: "Props$" },
    ],
    [`${TS}/no-explicit-any`]: [{ fixToUnknown: true, ignoreRestArgs: true }],
    [`${TS}/no-namespace`]: [{ allowDeclarations: true }],
    [`${TS}/no-require-imports`]: [{ allow: ["^\\./"] }],
    [`${TS}/no-this-alias`]: [{ allowDestructuring: false, allowedNames: ["self"] }],
    [`${TS}/no-unused-vars`]: [
      {
        args: "all",
        argsIgnorePattern: "^_",
        caughtErrors: "none",
        ignoreRestSiblings: true,
        reportUsedIgnorePattern: true,
      },
    ],
    "react-hooks/exhaustive-deps": [
      { additionalHooks: "^use(Layout|Isomorphic|Update|Deep)\\w*Effect$|^useValue$|^useEvent$" },
    ],
  },
  {
    curly: ["multi-or-nest"],
    eqeqeq: ["always", { null: "never" }],
    "no-duplicate-imports": [{ allowSeparateTypeImports: true }],
    [`${TS}/consistent-type-imports`]: [{ prefer: "no-type-imports" }],
    [`${TS}/no-restricted-imports`]: [
      {
        paths: [{ name: "react", allowImportNames: ["useState"], allowTypeImports: true }],
        patterns: [{ regex: "types$", allowTypeImports: true }],
      },
    ],
    [`${TS}/no-unused-vars`]: [
      { vars: "local", args: "none", enableAutofixRemoval: { imports: true } },
    ],
  },
  { curly: ["multi"] },
].map((round) =>
  Object.fromEntries(Object.entries(round).map(([name, options]) => [name, ["error", ...options]])),
);

/** The same as rules named "round1/curly" and so on, so that ESLint parses each file once. */
export const OTHER_OPTIONS_FOR_ESLINT = OTHER_OPTIONS.map((round, index) => {
  const plugin = `round${index + 1}`;
  const plugins = { [TS]: typescript.plugin, "react-hooks": hooks };
  const find = (name) =>
    builtinRules.get(name) ?? plugins[name.split("/")[0]].rules[name.split("/")[1]];
  const names = Object.keys(round);
  return {
    plugins: { [plugin]: { rules: Object.fromEntries(names.map((name) => [name, find(name)])) } },
    rules: Object.fromEntries(names.map((name) => [`${plugin}/${name}`, round[name]])),
  };
});
