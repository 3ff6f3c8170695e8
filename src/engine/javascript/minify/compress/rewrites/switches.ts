/** Drops needless cases, and turns short switches into `if`s. */
import {
  type Statement,
  type SwitchCase,
  type SwitchStatement,
  Type,
} from "../../../syntax/nodes.ts";
import { UNKNOWN } from "../../../syntax/operations.ts";
import { constantOf } from "../analysis/constants.ts";
import { alwaysJumps, containsBreak, isBlockScoped } from "../analysis/control-flow.ts";
import { isSameList } from "../analysis/equality.ts";
import { binary, block, branch, ifStatement, statement } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { declaresBlockFunction, remainsOf } from "./dead-code.ts";

export const SWITCHES: Family = {
  [Type.SwitchStatement]: [pickKnownCase, shareBodies, dropCasesLikeDefault, useIf],
};

function isBareBreak(node: Statement | undefined): boolean {
  return node?.type === Type.BreakStatement && node.label === null;
}

/** The cases share one scope, which has to stay as it is if they declare anything. */
function declaresNothing({ cases }: SwitchStatement): boolean {
  return cases.every(({ consequent }) => !consequent.some(isBlockScoped));
}

/** What runs when the switch is entered at `start`. Undefined if that takes a `break` inside. */
function runFrom(cases: readonly SwitchCase[], start: number) {
  const body: Statement[] = [];
  let end = start;
  while (end < cases.length && !alwaysJumps(body.at(-1))) {
    for (const node of cases[end++].consequent) body.push(node);
  }
  if (isBareBreak(body.at(-1))) body.pop();
  return body.some(containsBreak) ? undefined : { body, end };
}

/** `switch (1) { case 0: a; break; case 1: b }` => `b` */
function pickKnownCase(node: SwitchStatement, context: Context) {
  const { discriminant, cases } = node;
  const value = constantOf(discriminant);
  if (value === UNKNOWN || !context.options.deadCode || !declaresNothing(node)) return;
  let start = cases.findIndex(({ test }) => {
    return test !== null && (constantOf(test) === value || constantOf(test) === UNKNOWN);
  });
  if (start >= 0 && constantOf(cases[start].test!) === UNKNOWN) return;
  if (start < 0) start = cases.findIndex(({ test }) => test === null);
  if (start < 0) start = cases.length;
  const run = runFrom(cases, start);
  if (run === undefined || declaresBlockFunction(node)) return;

  const dropped = [...cases.slice(0, start), ...cases.slice(run.end)];
  for (const clause of dropped) context.warn(clause, "Dropped a case that never matches.");
  const unreached = block(
    node,
    dropped.flatMap(({ consequent }) => consequent),
  );
  return block(node, [...remainsOf(unreached), ...run.body]);
}

/** `case 1: a; break; case 2: a; break;` => `case 1: case 2: a; break;` */
function shareBodies(node: SwitchStatement) {
  const { cases } = node;
  let hasChanged = false;
  let next: Statement[] = [];
  let isNextLast = true;
  for (let index = cases.length - 1; index >= 0; index--) {
    const own = cases[index].consequent;
    if (own.length === 0) continue;
    const isRepeated =
      (alwaysJumps(own.at(-1)) && isSameList(own, next)) ||
      (isNextLast && isBareBreak(own.at(-1)) && isSameList(own.slice(0, -1), next));
    if (isRepeated) {
      cases[index].consequent = [];
      hasChanged = true;
    } else {
      isNextLast = index === cases.length - 1;
      next = own;
    }
  }
  return hasChanged ? node : undefined;
}

/** `case 1: default: a` => `default: a`. A switch without a default has an empty one at its end. */
function dropCasesLikeDefault(node: SwitchStatement) {
  const { cases } = node;
  const written = cases.findIndex(({ test }) => test === null);
  const at = written < 0 ? cases.length : written;
  if (written >= 0 && written < cases.length - 1) return;
  let start = at;
  while (start > 0 && isEmptyConstantCase(cases[start - 1])) start--;
  const keepsDefault = written >= 0 && cases[written].consequent.length > 0;
  const end = keepsDefault ? at : cases.length;
  if (start === end) return;
  cases.splice(start, end - start);
  return node;
}

function isEmptyConstantCase({ test, consequent }: SwitchCase): boolean {
  return consequent.length === 0 && constantOf(test!) !== UNKNOWN;
}

/** `switch (a) { case 1: b; break; default: c }` => `if (a === 1) b; else c` */
function useIf(node: SwitchStatement, context: Context) {
  const { discriminant, cases } = node;
  if (cases.length > 2 || !declaresNothing(node)) return;
  const tested = cases.filter(({ test }) => test !== null);
  if (tested.length > 1) return;
  const runs = cases.map((_, index) => runFrom(cases, index));
  if (!runs.every((run, index) => run?.end === index + 1)) return;

  const bodyOf = (index: number) => branch(node, runs[index]?.body ?? []);
  const fallback = bodyOf(cases.findIndex(({ test }) => test === null));
  if (tested.length === 0) return block(node, [statement(node, discriminant), fallback]);
  const test = context.simplify(binary(node, "===", discriminant, tested[0].test!), Use.Test);
  const alternate = cases.length === 2 ? fallback : null;
  return ifStatement(node, test, bodyOf(cases.indexOf(tested[0])), alternate);
}
