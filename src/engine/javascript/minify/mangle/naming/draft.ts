/** The output before its variables have names. A "mention" is a place where one is to be written. */
import { Type, type Program } from "../../../syntax/nodes.ts";
import { printProgram } from "../../print/print.ts";
import type { Marks } from "../../print/writer.ts";
import { renameBinding, type Variable } from "../variables.ts";

export interface Draft {
  /** One character, the placeholder, stands for each mention. */
  text: string;
  /** By mention, in order: where it is, and the index of its variable. */
  offsets: Int32Array;
  owners: Int32Array;
}

/** It is no name, so it equals no key, and `{ a }` is drafted as the `{ a: … }` it will become. */
export const PLACEHOLDER = "\0";

/** Leaves the variables without names. */
export function printDraft(program: Program, variables: readonly Variable[]): Draft {
  for (const { binding } of variables) renameBinding(binding, PLACEHOLDER);
  const marks: Marks = { offsets: [], nodes: [], only: PLACEHOLDER };
  const text = printProgram(program, { marks });

  const indexes = new Map(variables.map(({ binding }, index) => [binding, index]));
  const offsets = new Int32Array(marks.nodes.length);
  const owners = new Int32Array(marks.nodes.length);
  let count = 0;
  marks.nodes.forEach((node, index) => {
    if (node.type !== Type.Identifier || node.name !== PLACEHOLDER) return;
    offsets[count] = marks.offsets[index];
    owners[count++] = indexes.get(node.binding!)!;
  });
  return { text, offsets: offsets.subarray(0, count), owners: owners.subarray(0, count) };
}
