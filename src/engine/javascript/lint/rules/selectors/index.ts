import { noRestrictedSyntax } from "./no-restricted-syntax.ts";

export const RULES = [noRestrictedSyntax];
