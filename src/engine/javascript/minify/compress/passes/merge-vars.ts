/** `var a = f(); g(a); var b = h(); g(b)` => `var a = f(); g(a); a = h(); g(a)` */
import { type Program, Type } from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Frame } from "../analysis/frame.ts";
import { linkVariable, type Variable, variableOf } from "../analysis/variable.ts";
import { analyzeUsage } from "../analysis/walk-usage.ts";
import type { Context } from "../context.ts";

/** Bounds the search for a free variable in a huge function. */
const MAX_CANDIDATES = 64;

/** Returns whether any two became one. */
export function mergeVariables(program: Program, context: Context): boolean {
  if (context.keepsNames) return false;
  const heirs = new Map<Variable, Variable>();
  for (const frame of analyzeUsage(program, context)) {
    if (!frame.isSealed) pairUp(frame, heirs);
  }
  if (heirs.size === 0) return false;
  walk(program, (node) => {
    if (node.type !== Type.Identifier) return;
    const heir = heirs.get(variableOf(node));
    if (heir !== undefined) linkVariable(node, heir);
  });
  return true;
}

function pairUp(frame: Frame, heirs: Map<Variable, Variable>): void {
  const candidates = frame.variables.filter((variable) => hasPlainLifetime(variable, frame));
  candidates.sort((first, second) => first.firstUse - second.firstUse);
  const slots: { variable: Variable; end: number }[] = [];
  for (const variable of candidates) {
    const end = Math.max(variable.endOfLife, variable.lastWrite);
    const slot =
      variable.kind === "var" ? slots.find((other) => other.end < variable.firstUse) : undefined;
    if (slot === undefined) {
      if (slots.push({ variable, end }) > MAX_CANDIDATES) slots.shift();
      continue;
    }
    heirs.set(variable, slot.variable);
    slot.end = end;
    slot.variable.types |= variable.types;
    frame.needsVisit = true;
  }
}

/** Its first use sets it, and all its uses are in its own function. */
function hasPlainLifetime(variable: Variable, frame: Frame): boolean {
  const { kind } = variable;
  if (kind !== "var" && (kind !== "parameter" || !frame.hasPlainParameters)) return false;
  return (
    variable.isPrivate && !variable.isOpaque && variable.earlyUses === 0 && variable.writes > 0
  );
}
