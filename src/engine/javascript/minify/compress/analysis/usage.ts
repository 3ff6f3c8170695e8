/** Counts how variables are used, as `walkUsage` meets them in the order in which code runs. */
import { isFunction } from "../../../syntax/kinds.ts";
import { type Identifier, type Node, Type } from "../../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import type { Frame } from "./frame.ts";
import { isContextualKeyword } from "./limits.ts";
import { markRepeated } from "./repetition.ts";
import { isLiteral } from "./shapes.ts";
import { toNumeric } from "./types.ts";
import { ValueType } from "./value-type.ts";
import {
  definedValueOf,
  type Definition,
  isSettled,
  type LoopSpan,
  markSettled,
  type Variable,
  variableOf,
} from "./variable.ts";

/** Stands for the result of `++`, which depends on what else the variable holds. */
export const INCREMENTED = ValueType.Any + 1;

export class Usage {
  readonly context: Context;
  frame: Frame;
  /** The loops around this place in the current function, outermost first. */
  loops: LoopSpan[] = [];
  /** The variables that are sure to have been written by now, oldest first. */
  readonly written: Variable[] = [];
  readonly frames: Frame[] = [];
  /** The links of the chains that are being walked. */
  readonly chain: Node[] = [];
  readonly calledInLoops = new Set<Variable>();
  classDepth = 0;
  derivedConstructor: Node | null = null;
  private position = 0;
  /** Pairs: `users[i]` names `used[i]`. */
  private readonly used: Variable[] = [];
  private readonly users: Frame[] = [];

  constructor(context: Context) {
    this.context = context;
    this.frame = context.frame;
    context.deadWrites.clear();
    context.methodCalls.clear();
    context.memberWrites.clear();
    context.objectHolders.clear();
    for (const variable of context.variables) reset(variable);
  }

  declare(node: Identifier): Variable {
    const variable = this.meet(node);
    if (variable.declarations++ === 0) {
      variable.owner = this.frame;
      this.frame.variables.push(variable);
      if (variable.kind === "var") this.frame.varMajority++;
      else if (variable.kind === "let" || variable.kind === "const") this.frame.varMajority--;
    }
    return variable;
  }

  read(node: Identifier): Variable {
    const variable = this.use(node);
    variable.reads++;
    variable.lastRead = this.position;
    if (!isSettled(node)) variable.earlyUses++;
    if (variable.kind === "arguments" || variable.name === "arguments") this.useCallState(true);
    this.release(variable);
    return variable;
  }

  /** Lets the function that waits for this variable to be read have its turn. */
  release(variable: Variable): void {
    if (variable.deferred === null) return;
    variable.deferred.queue.push(variable.deferred.node);
    variable.deferred = null;
  }

  /** An assignment. It does not end a temporal dead zone, as an initializer does. */
  assign(node: Identifier, types: number, definition: Definition | null): void {
    const variable = this.use(node);
    if (variable.name === "arguments") this.useCallState(true);
    this.write(node, types, definition);
    if (!variable.hasDeadZone) this.set(variable);
    else if (!variable.isSet) variable.earlyUses++;
  }

  initialize(node: Identifier, types: number, definition: Definition | null): void {
    const variable = this.declare(node);
    this.advance(variable);
    this.write(node, types, definition);
    this.set(variable);
  }

  set(variable: Variable): void {
    if (variable.isSet || variable.kind === "global") return;
    variable.isSet = true;
    this.written.push(variable);
  }

  /** Forgets the writes since `written` had this length: the code that made them may not run. */
  forgetWritesSince(length: number): void {
    const { written } = this;
    while (written.length > length) written.pop()!.isSet = false;
  }

  enterLoop(): void {
    this.loops.push({ start: ++this.position, end: 0 });
  }

  leaveLoop(): void {
    this.loops.pop()!.end = ++this.position;
  }

  useCallState(isArguments: boolean): void {
    for (let frame: Frame | null = this.frame; frame !== null; frame = frame.parent) {
      frame.usesCallState = true;
      frame.usesArguments ||= isArguments;
      if (!frame.isArrow) break;
    }
  }

  sealAllAround(): void {
    for (let frame: Frame | null = this.frame; frame !== null; frame = frame.parent) {
      frame.isSealed = true;
    }
  }

  /** Draws the conclusions, and asks for a visit to each function for which they are news. */
  conclude(): void {
    const { context, used, users } = this;
    context.variables = context.variables.filter((variable) => variable.lastUser !== null);
    const changed = new Set<Variable>();
    for (const variable of context.variables) {
      concludeValue(variable);
      variable.isValueShared = context.options.reduceVars;
      const hasDeadWrite = endsWithDeadWrite(variable);
      if (hasDeadWrite) context.deadWrites.add(variable.lastTarget!);
      const summary = summarize(variable, hasDeadWrite);
      if (summary !== variable.summary && context.round > 1) changed.add(variable);
      variable.summary = summary;
    }
    for (let index = 0; index < used.length && changed.size > 0; index++) {
      if (!users[index].needsVisit && changed.has(used[index])) users[index].needsVisit = true;
    }
    markRepeated(this.frames, this.calledInLoops);
    // Inner functions come later in the list.
    for (const frame of this.frames.reverse()) {
      if (frame.parent === null) continue;
      frame.parent.needsVisit ||= frame.needsVisit;
      frame.parent.height = Math.max(frame.parent.height, frame.height + 1);
    }
  }

  private meet(node: Identifier): Variable {
    const variable = variableOf(node);
    const { frame } = this;
    if (variable.lastUser === frame) return variable;
    if (variable.lastUser !== null) variable.isCaptured = true;
    variable.lastUser = frame;
    if (variable.kind !== "global") {
      this.used.push(variable);
      this.users.push(frame);
    }
    if (variable.isFragile) {
      frame.isSealed = true;
      if (isContextualKeyword(variable.name)) this.sealAllAround();
    }
    return variable;
  }

  private use(node: Identifier): Variable {
    const variable = this.meet(node);
    this.advance(variable);
    const isSet = variable.isSet && !this.mayRunInImportCycle(variable);
    if (isSettled(node) !== isSet) {
      markSettled(node, isSet);
      this.frame.needsVisit = true;
    }
    return variable;
  }

  /** An importer can call an exported function before the module has set its `var`s. */
  private mayRunInImportCycle({ kind, owner }: Variable): boolean {
    const { canBeReentered } = this.context.input;
    return canBeReentered && kind === "var" && this.frame.parent !== null && !owner?.parent;
  }

  private advance(variable: Variable): void {
    this.position++;
    if (variable.firstUse === 0) variable.firstUse = this.position;
    for (const loop of this.loops) {
      if (loop.start < variable.firstUse) continue;
      variable.carryingLoop = loop;
      break;
    }
  }

  private write(node: Identifier, types: number, definition: Definition | null): void {
    const variable = variableOf(node);
    if (variable.writes++ > 0 && variable.writer !== this.frame) variable.isWrittenElsewhere = true;
    variable.writer = this.frame;
    variable.definition = definition;
    variable.writtenTypes |= types;
    variable.lastWrite = this.position;
    variable.firstTarget ??= node;
    variable.lastTarget = node;
    variable.isWrittenInLoop ||= this.loops.length > 0;
  }
}

function reset(variable: Variable): void {
  variable.declarations = variable.reads = variable.writes = variable.calls = 0;
  variable.earlyUses = variable.writtenTypes = 0;
  variable.firstUse = variable.lastRead = variable.lastWrite = 0;
  variable.isCaptured = variable.isWrittenElsewhere = variable.isWrittenInLoop = false;
  variable.isConstant = variable.isSet = false;
  variable.definition = variable.members = variable.carryingLoop = null;
  variable.writer = variable.lastUser = variable.firstTarget = variable.lastTarget = null;
}

function concludeValue(variable: Variable): void {
  variable.countedReads = variable.reads;
  variable.wasRead ||= variable.reads > 0;
  variable.isOnlyCalled = variable.calls === variable.reads;
  variable.isNeverWritten = variable.writes === 0 && variable.kind === "var";
  if (variable.writes > 0 && variable.writer !== variable.owner) variable.isWrittenElsewhere = true;
  if (variable.isOpaque || variable.writes !== 1) variable.definition = null;
  if (variable.isOpaque) return;

  const types = variable.writtenTypes & ValueType.Any;
  const isIncremented = (variable.writtenTypes & INCREMENTED) !== 0;
  variable.types = (isIncremented ? types | toNumeric(types) : types) || ValueType.Undefined;
  // In a loop, each iteration has its own `let`, but all share one `var`.
  const isRewritten = variable.isWrittenInLoop && variable.kind === "var";
  variable.isConstant = variable.writes === 1 && !variable.isWrittenElsewhere && !isRewritten;
}

function endsWithDeadWrite(variable: Variable): boolean {
  if (!variable.isPrivate || variable.reads === 0) return false;
  // An early read in a loop can see what the iteration before left behind.
  if (variable.earlyUses > 0 && variable.isWrittenInLoop) return false;
  return variable.lastWrite > variable.endOfLife;
}

function summarize(variable: Variable, hasDeadWrite: boolean): number {
  const flags =
    (hasDeadWrite ? 1 : 0) |
    (variable.isCaptured ? 2 : 0) |
    (variable.isWrittenElsewhere ? 4 : 0) |
    (variable.calls === variable.reads ? 8 : 0) |
    (variable.declarations > 1 ? 16 : 0) |
    (variable.definition === null ? 0 : 32) |
    (hasPlainDefinition(variable) ? 64 : 0);
  const counts = Math.min(variable.reads, 7) * 4 + Math.min(variable.writes, 3);
  return (flags << 13) | (counts << 8) | variable.types;
}

/** Its value is a literal, a name or a function of one statement, which its users may copy. */
function hasPlainDefinition(variable: Variable): boolean {
  const value = definedValueOf(variable);
  if (value === null) return false;
  if (!isFunction(value)) return value.type === Type.Identifier || isLiteral(value);
  return value.body.type !== Type.BlockStatement || value.body.body.length < 2;
}
