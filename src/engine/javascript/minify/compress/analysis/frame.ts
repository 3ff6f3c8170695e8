import type { Scope } from "../../../scope/model.ts";
import type {
  FunctionNode,
  Program,
  PropertyDefinition,
  StaticBlock,
} from "../../../syntax/nodes.ts";
import type { Variable } from "./variable.ts";

export type FrameNode = Program | FunctionNode | PropertyDefinition | StaticBlock;

/** Code that runs as a unit: the program, a function, a class field's value or a static block. */
export class Frame {
  parent: Frame | null = null;
  /** All that it declares, in blocks too. */
  variables: Variable[] = [];
  /** How many more of them are `var` than `let` or `const`. */
  varMajority = 0;
  isArrow = false;
  isAsync = false;
  isGenerator = false;
  isStrict = false;
  /** Its exact spelling matters: it says "use asm", or is a getter in which Node finds an export. */
  isVerbatim = false;
  /** It, or a call of it, is marked `#__NOINLINE__`, or it is the wrapper of a UMD file. */
  staysApart = false;
  /** It is written in a loop, called from one, or inside such a function. */
  isRepeated = false;
  /** `this` throws until `super()` has run. */
  isThisLate = false;
  /** Its code, or an arrow's in it, has `this`, `super`, `new.target` or `arguments`. */
  usesCallState = false;
  usesArguments = false;
  hasLabels = false;
  /** No default, pattern or rest, so a `var` of the same name is the parameter itself. */
  hasPlainParameters = false;
  /** It holds `eval`, `with` or a fragile variable: it stays where it is, and nothing moves in. */
  isSealed = false;
  /** How many levels of functions it holds. */
  height = 0;
  /** Its code, or a fact that its code depends on, changed since its last visit. */
  needsVisit = true;
  /** The last round that visited it. */
  visitedIn = 0;
}

/** While the compressor runs, a node's `scope` holds its Frame. */
export function frameOf(node: FrameNode): Frame {
  if (!(node.scope instanceof Frame)) node.scope = new Frame() as unknown as Scope;
  return node.scope as unknown as Frame;
}

/** Whether code of `home` keeps its meaning when it moves down into `site`, apart from names. */
export function isOpenBetween(home: Frame | null, site: Frame, moved?: Frame): boolean {
  for (let frame: Frame | null = site; frame !== null; frame = frame.parent) {
    if (frame.isSealed || frame === moved) return false;
    if (frame === home) return true;
  }
  return false;
}
