import yargs from "yargs";
import { COMMANDS } from "../command-list.ts";
import { type Command, defineCommand } from "../command.ts";
import { describeCommand } from "../full-arguments.ts";

export const command = defineCommand({
  flags: {},
  examples: [["jscheck completion >> ~/.bashrc", "Complete commands and flags in new shells"]],
  async run() {
    yargs([]).scriptName("jscheck").showCompletionScript();
    return 0;
  },
});

/** Answers that script, which passes the words typed so far, "jscheck" among them. */
export async function complete([question, ...words]: string[], main: Command): Promise<number> {
  const name = words.length > 2 && Object.hasOwn(COMMANDS, words[1]) ? words[1] : undefined;
  const typed = name === undefined ? main : (await COMMANDS[name].load()).command;
  if ("runRaw" in typed) return 0;

  const parser = describeCommand(yargs([question, ...words]), typed, name);
  await parser.completion("completion", false).parseAsync();
  return 0;
}
