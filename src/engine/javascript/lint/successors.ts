import type { RuleName } from "./catalog.ts";

const TS = "@typescript-eslint";

/** With the options that bring it nearest to the earlier rule. */
type Successor = [name: RuleName, options?: object];

/** Earlier names, and versions for TypeScript of rules that understand it here anyway. */
export const SUCCESSORS = new Map<string, Successor[]>([
  ["no-native-reassign", [["no-global-assign"]]],
  ["no-negated-in-lhs", [["no-unsafe-negation"]]],
  ["no-new-symbol", [["no-new-native-nonconstructor"]]],
  [
    `${TS}/ban-types`,
    [
      [`${TS}/no-empty-object-type`, { allowInterfaces: "always" }],
      [`${TS}/no-unsafe-function-type`],
      [`${TS}/no-wrapper-object-types`],
    ],
  ],
  [`${TS}/no-dupe-class-members`, [["no-dupe-class-members"]]],
  [`${TS}/no-loss-of-precision`, [["no-loss-of-precision"]]],
  [`${TS}/no-var-requires`, [[`${TS}/no-require-imports`, { allowAsImport: true }]]],
]);
