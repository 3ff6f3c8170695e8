import type { Node } from "../nodes.ts";
import { Names } from "./names.ts";

/** What the surrounding code permits. */
export enum Allow {
  Return = 1 << 0,
  Break = 1 << 1,
  Continue = 1 << 2,
  Await = 1 << 3,
  Yield = 1 << 4,
  AwaitAsName = 1 << 5,
  YieldAsName = 1 << 6,
  Arguments = 1 << 7,
  NewTarget = 1 << 8,
  SuperProperty = 1 << 9,
  SuperCall = 1 << 10,
}

export class Checker {
  readonly isModule: boolean;
  /** TypeScript's compiler judges redeclarations, since its declarations merge and overload. */
  readonly isTypeScript: boolean;
  readonly visit: (node: Node) => void;
  allowed: Allow | 0 = 0;
  isStrict = false;
  isAmbient = false;
  names: Names;
  labels: { name: string; isLoop: boolean }[] = [];
  /** The private names of each class around the current node. */
  readonly privateNames: Set<string>[] = [];

  constructor(
    isModule: boolean,
    isTypeScript: boolean,
    visit: (checker: Checker, node: Node) => void,
  ) {
    this.isModule = isModule;
    this.isTypeScript = isTypeScript;
    // Unlike a closure, a bound function takes no stack frame.
    this.visit = visit.bind(null, this);
    this.names = new Names(null, isModule ? "module" : "function");
  }
}
