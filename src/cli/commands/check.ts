import { defineCommand } from "../command.ts";

/** `jscheck [paths…]` */
export const command = defineCommand({
  flags: {},
  async run() {
    await (await import("../full-arguments.ts")).parseAllArguments(["--help"], command, undefined);
    return 2;
  },
});
