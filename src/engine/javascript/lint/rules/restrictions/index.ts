import { renameRule } from "../../rule.ts";
import { noRestrictedGlobals } from "./no-restricted-globals.ts";
import { noRestrictedImports } from "./no-restricted-imports.ts";
import { noRestrictedProperties } from "./no-restricted-properties.ts";

export const RULES = [
  noRestrictedGlobals,
  noRestrictedImports,
  noRestrictedProperties,
  renameRule(noRestrictedImports, "@typescript-eslint/no-restricted-imports"),
];
