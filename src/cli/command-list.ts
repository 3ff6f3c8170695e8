import type { Command, RawCommand } from "./command.ts";

export interface ListedCommand {
  summary: string;
  load(): Promise<{ command: Command | RawCommand }>;
}

/** In the order of the help. Each is loaded only when it is called. */
export const COMMANDS: Readonly<Record<string, ListedCommand>> = {
  // init

  ci: {
    summary: "Check what a pull request or push changed, and report in the CI's own form",
    load: () => import("./commands/ci.ts"),
  },

  undo: {
    summary: "Take back the last --write",
    load: () => import("./commands/undo.ts"),
  },

  // explain, format

  beautify: {
    summary: "Re-space any snippet or minified bundle, changing only whitespace",
    load: () => import("./commands/beautify.ts"),
  },

  // minify

  // uglify, playground
};
