import type { Binding, BindingKind } from "../../../scope/model.ts";
import {
  type AssignmentExpression,
  type ClassDeclaration,
  type ClassNode,
  type Expression,
  type FunctionDeclaration,
  type FunctionNode,
  type Identifier,
  type MemberExpression,
  type Node,
  Type,
  type VariableDeclarator,
} from "../../../syntax/nodes.ts";
import type { Frame } from "./frame.ts";
import { ValueType } from "./value-type.ts";

/** What gives a variable its value. */
export type Definition =
  VariableDeclarator | AssignmentExpression | FunctionDeclaration | ClassDeclaration;

/** The span of a loop, in the positions that the usage walk counts. */
export interface LoopSpan {
  readonly start: number;
  end: number;
}

/** A count for a variable that no walk has counted yet: too high for any rewrite to act on. */
const MANY = 1 << 20;

/**
 * A binding that keeps its identity while code moves. Rewrites never look at names: when they are
 * done, `separateNames` renames whatever has come to hide something else.
 *
 * The usage is counted again before each round. During a round a count may be too high, never too
 * low: a rewrite that copies a name adds to it.
 */
export class Variable {
  name: string;
  /** Set once `name` has been made unique. */
  originalName: string | null = null;
  kind: BindingKind;

  /** Code that we cannot see may read it, so its declaration and all writes to it stay. */
  isVisible = false;
  /** Code that we cannot see may also write it, so its value is never known. */
  isOpaque = false;
  isNameFixed = false;
  /** Its meaning depends on its name or on the block it is in, so no code moves around it. */
  isFragile = false;
  /** A name that a `with` object or an `eval` may supply. */
  isDynamic = false;
  /** A standard global that the program leaves as it is. */
  isBuiltIn = false;
  /** Some round saw a read of it, so dropping it deserves no warning. */
  wasRead = false;

  owner: Frame | null = null;
  declarations = 0;
  reads = MANY;
  /** Initializers count, and so does the passing of an argument. */
  writes = MANY;
  /** The reads that call it. */
  calls = 0;
  /** These three hold for the whole round, while the counts above fall. */
  countedReads = MANY;
  isOnlyCalled = false;
  isNeverWritten = false;
  /** The uses that may come before any write, or in a temporal dead zone. */
  earlyUses = MANY;
  isCaptured = true;
  /** Another function writes it, so any call may change it. */
  isWrittenElsewhere = true;
  /** Its one write, if that says what the value is. */
  definition: Definition | null = null;
  /** The options let rewrites carry its value to its reads. */
  isValueShared = false;
  /** Once written, it keeps its value for as long as it lives. */
  isConstant = false;
  /** What its writes can store. */
  types: number = ValueType.Any;
  /** The reads that are the object of `.key`, while it holds an object literal. */
  members: MemberExpression[] | null = null;

  /** The position of its first use, and of its last read and write. */
  firstUse = 0;
  lastRead = 0;
  lastWrite = 0;
  /** The last loop that carries its value from one iteration to the next. */
  carryingLoop: LoopSpan | null = null;

  // The usage walk's notes
  isSet = false;
  isWrittenInLoop = false;
  writer: Frame | null = null;
  lastUser: Frame | null = null;
  firstTarget: Identifier | null = null;
  lastTarget: Identifier | null = null;
  writtenTypes = 0;
  deferred: { node: FunctionNode | ClassNode; queue: (FunctionNode | ClassNode)[] } | null = null;
  /** The facts of the round before, packed, to tell whether its users need another visit. */
  summary = -1;

  constructor(name: string, kind: BindingKind) {
    this.name = name;
    this.kind = kind;
  }

  /** Nothing can tell what is written to it. */
  get isUnread(): boolean {
    return this.reads === 0 && !this.isVisible;
  }

  /** Only the code of its own function can see it. */
  get isPrivate(): boolean {
    return !this.isCaptured && !this.isVisible;
  }

  /** Using it before its declaration throws. */
  get hasDeadZone(): boolean {
    const { kind } = this;
    return kind !== "var" && kind !== "function" && kind !== "arguments" && kind !== "import";
  }

  /** The position after which nothing reads it. */
  get endOfLife(): number {
    return Math.max(this.lastRead, this.carryingLoop?.end ?? 0);
  }

  /** For a rewrite that copies a read of it into `frame`. */
  addUse(frame: Frame): void {
    this.reads++;
    this.isCaptured ||= frame !== this.owner;
  }

  /** For a rewrite that moves its definition away. */
  forgetValue(): void {
    this.definition = null;
    this.isConstant = false;
  }
}

/** While the compressor runs, a name's `binding` holds its Variable. A key or a label has none. */
export function variableOf(node: Identifier): Variable {
  return node.binding as unknown as Variable;
}

export function linkVariable(node: Identifier, variable: Variable): void {
  node.binding = variable as unknown as Binding;
}

/** The variable that `node` names, if it is a name. */
export function variableIn(node: Node | null): Variable | null {
  return node?.type === Type.Identifier ? variableOf(node) : null;
}

/** A write to its variable always comes before this use. The mark borrows a name's `pure` bit. */
export function isSettled(node: Identifier): boolean {
  return node.pure;
}

export function markSettled(node: Identifier, settled: boolean): void {
  node.pure = settled;
}

export type Value = Expression | FunctionDeclaration | ClassDeclaration;

/** What its one write stores. */
export function definedValueOf({ definition }: Variable): Value | null {
  if (definition === null) return null;
  if (definition.type === Type.VariableDeclarator) return definition.init;
  if (definition.type !== Type.AssignmentExpression) return definition;
  return definition.operator === "=" ? definition.right : null;
}

/** The node whose value this read is sure to yield. It is evaluated elsewhere, and earlier. */
export function knownValueOf(node: Identifier): Value | null {
  const variable = variableOf(node);
  return variable.isValueShared && isSettled(node) ? definedValueOf(variable) : null;
}
