import environments from "globals";
import type { Directives } from "./directives.ts";
import { type GlobalSetting, globalsByName, type LintSettings } from "./settings.ts";

type Comments = Pick<Directives, "declaredGlobals" | "environments">;
type EnvironmentName = keyof typeof environments;

const DEFAULT_ENVIRONMENTS: readonly EnvironmentName[] = [
  "node",
  "browser",
  "jest",
  "vitest",
  "mocha",
  "jasmine",
  "worker",
  "serviceworker",
  "sharedWorker",
];

/** What React Native, Deno and Bun add. Like names that are not known, they may be assigned to. */
const RUNTIMES: readonly EnvironmentName[] = ["react-native", "denoBuiltin", "bunBuiltin"];

/** The global object has these from `Object.prototype`. */
const INHERITED = [
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
];

/** Whether the language itself defines the name, as it does `Map` and not `window`. */
export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(environments.builtin, name) || INHERITED.includes(name);
}

/** The names that exist undeclared. Each is looked up when asked for: merging lists costs more. */
export class KnownGlobals {
  private readonly configured: Record<string, GlobalSetting>;
  private readonly directives: Comments;
  /** By the component that the script is part of. */
  private readonly provided: readonly string[];

  constructor(settings: LintSettings, directives: Comments, provided: readonly string[]) {
    this.provided = provided;
    this.configured = globalsByName(settings);
    this.directives = directives;
  }

  has(name: string): boolean {
    const setting = this.settingOf(name);
    if (setting !== undefined) return setting !== "off";
    if (this.provided.includes(name)) return true;
    return this.isStandard(name) || RUNTIMES.some((key) => Object.hasOwn(environments[key], name));
  }

  isOff(name: string): boolean {
    return this.settingOf(name) === "off";
  }

  isReadOnly(name: string): boolean {
    const setting = this.settingOf(name);
    if (setting !== undefined) return ["readonly", "readable", false].includes(setting);
    if (this.provided.includes(name)) return false;
    return this.isStandard(name) && !this.isInSomeEnvironment((names) => names[name] === true);
  }

  /** Whether the language or the config defines it, rather than a place where the code may run. */
  isCertain(name: string): boolean {
    if (!this.has(name)) return false;
    return Object.hasOwn(this.configured, name) ? this.configured[name] !== "off" : isBuiltIn(name);
  }

  private isStandard(name: string): boolean {
    return isBuiltIn(name) || this.isInSomeEnvironment((names) => Object.hasOwn(names, name));
  }

  private settingOf(name: string): GlobalSetting | undefined {
    const inComment = this.directives.declaredGlobals.get(name)?.at(-1)?.setting;
    return inComment ?? (Object.hasOwn(this.configured, name) ? this.configured[name] : undefined);
  }

  private isInSomeEnvironment(
    test: (names: Readonly<Record<string, boolean>>) => boolean,
  ): boolean {
    const holds = (name: string) =>
      Object.hasOwn(environments, name) && test(environments[name as EnvironmentName]);
    return DEFAULT_ENVIRONMENTS.some(holds) || this.directives.environments.some(holds);
  }
}
