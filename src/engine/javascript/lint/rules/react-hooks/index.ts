import { exhaustiveDeps } from "./exhaustive-deps.ts";
import { rulesOfHooks } from "./rules-of-hooks.ts";

export const RULES = [exhaustiveDeps, rulesOfHooks];
