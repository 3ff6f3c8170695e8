/** Every rule that ESLint and its plugins share with us, turned on in both tools. */
import javascript from "@eslint/js";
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
