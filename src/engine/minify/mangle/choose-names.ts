import { Alphabet, SHORT_NAME_COUNT } from "./alphabet.ts";
import type { Draft } from "./draft.ts";
import { NameTable, UNNAMED } from "./name-table.ts";
import type { Variables } from "./variables.ts";

export function fitAlphabet({ text }: Draft): Alphabet {
  const counts = new Int32Array(128);
  for (let index = 0; index < text.length; index++) counts[text.charCodeAt(index)]++;
  return Alphabet.fittedTo(counts);
}

export interface NamingTask {
  variables: Variables;
  draft: Draft;
  /** Names that may not be given out. */
  reserved: ReadonlySet<string>;
}

/** Returns the new name of each variable. */
export type Namer = (task: NamingTask) => string[];

export function chooseNames({ variables, draft, reserved }: NamingTask): string[] {
  const alphabet = fitAlphabet(draft);
  const table = new NameTable(variables, alphabet, reserved);
  const nextLongName = new Int32Array(variables.groups.length).fill(SHORT_NAME_COUNT);
  for (const variable of [...draft.owners, ...variables.list.keys()]) {
    if (table.names[variable] !== UNNAMED) continue;
    let name = table.firstFreeShortName(variable);
    const [home] = variables.list[variable].groups;
    if (name === UNNAMED) {
      do name = nextLongName[home]++;
      while (!table.isLongNameFree(variable, name));
    }
    table.give(variable, name);
  }
  return Array.from(table.names, (name) => alphabet.nameAt(name));
}
