/** Which rewrites each option turns on, in the order in which they are tried. */
import type { CompressOptions } from "./options.ts";
import { ARROWS } from "./rewrites/arrows.ts";
import { ASSIGNMENTS } from "./rewrites/assignments.ts";
import { BOOLEANS } from "./rewrites/booleans.ts";
import { BUILT_IN_CALLS } from "./rewrites/built-in-calls.ts";
import { CHOICES } from "./rewrites/choices.ts";
import { COLLAPSE, collapseInList } from "./rewrites/collapse.ts";
import { COMPARISONS, CONSTANTS_FIRST, TYPEOFS } from "./rewrites/comparisons.ts";
import { DEAD_CODE, DEBUGGER, dropUnreachable } from "./rewrites/dead-code.ts";
import { DECLARATION_LISTS } from "./rewrites/declarations.ts";
import { EVALUATE } from "./rewrites/evaluate.ts";
import { IF_STATEMENTS } from "./rewrites/if-statements.ts";
import { INLINE_COPIES } from "./rewrites/inline-copies.ts";
import { INLINE, inlineStatements } from "./rewrites/inline.ts";
import { JUMP_LISTS, JUMPS } from "./rewrites/jumps.ts";
import { dropRepeatedStrict, flattenList, TIDYING } from "./rewrites/lists.ts";
import { LOOPS } from "./rewrites/loops.ts";
import { NEWER_OPERATORS } from "./rewrites/newer-operators.ts";
import { PARAMETERS } from "./rewrites/parameters.ts";
import { PROPERTIES } from "./rewrites/properties.ts";
import { REDUCE_VARS } from "./rewrites/reduce-vars.ts";
import { joinStatements, SEQUENCES } from "./rewrites/sequences.ts";
import { SIDE_EFFECTS } from "./rewrites/side-effects.ts";
import { SWITCHES } from "./rewrites/switches.ts";
import { UNSAFE, UNSAFE_MATH, UNSAFE_PROTOTYPES } from "./rewrites/unsafe.ts";
import { dropUnusedDeclarations, UNUSED } from "./rewrites/unused.ts";
import { VARIFY } from "./rewrites/varify.ts";
import { bindRules, type Family, type ListRule, type RuleBook } from "./rule.ts";

export function chooseRules(options: CompressOptions): RuleBook {
  const families: [isOn: unknown, family: Family][] = [
    [true, TIDYING],
    [options.dropDebugger, DEBUGGER],
    [options.reduceVars, REDUCE_VARS],
    [options.evaluate, EVALUATE],
    [options.evaluate, BUILT_IN_CALLS],
    [options.unsafe, UNSAFE],
    [options.unsafeMath, UNSAFE_MATH],
    [options.unsafeProto, UNSAFE_PROTOTYPES],
    [options.deadCode, DEAD_CODE],
    [options.unused, UNUSED],
    [options.unused, PARAMETERS],
    [options.sideEffects, SIDE_EFFECTS],
    [options.inline, INLINE],
    [options.inline && options.reduceVars, INLINE_COPIES],
    [options.sequences, SEQUENCES],
    [options.collapseVars || options.cascade, COLLAPSE],
    [options.properties, PROPERTIES],
    [options.typeofs, TYPEOFS],
    [options.comparisons, COMPARISONS],
    [options.booleans, BOOLEANS],
    [options.conditionals, NEWER_OPERATORS],
    [options.conditionals, CHOICES],
    [options.conditionals, IF_STATEMENTS],
    [options.assignments, ASSIGNMENTS],
    [options.ifReturn, JUMPS],
    [options.loops, LOOPS],
    [options.switches, SWITCHES],
    [options.varify, VARIFY],
    [options.arrows, ARROWS],
    [options.constantsFirst, CONSTANTS_FIRST],
  ];
  const lists: [isOn: unknown, rules: ListRule[]][] = [
    [true, [flattenList]],
    [options.deadCode, [dropUnreachable, dropRepeatedStrict]],
    [options.unused, [dropUnusedDeclarations]],
    [options.inline, [inlineStatements]],
    [options.collapseVars || options.cascade, [collapseInList]],
    [options.ifReturn, JUMP_LISTS],
    [options.joinVars, DECLARATION_LISTS],
    [options.sequences, [joinStatements]],
  ];
  return bindRules(
    families.flatMap(([isOn, family]) => (isOn ? [family] : [])),
    lists.flatMap(([isOn, rules]) => (isOn ? rules : [])),
  );
}
