import type { Command, RawCommand } from "./command.ts";

export interface ListedCommand {
  summary: string;
  load(): Promise<{ command: Command | RawCommand }>;
}

/** In the order of the help. Each is loaded only when it is called. */
export const COMMANDS: Readonly<Record<string, ListedCommand>> = {
  init: {
    summary: "Set up the commit hook, and on request the workflow",
    load: () => import("./commands/init.ts"),
  },
  ci: {
    summary: "Check what a pull request or push changed, and report in the CI's own form",
    load: () => import("./commands/ci.ts"),
  },
  undo: {
    summary: "Take back the last --write",
    load: () => import("./commands/undo.ts"),
  },
  explain: {
    summary: "Show the options for a file and their origins, or why it is skipped",
    load: () => import("./commands/explain.ts"),
  },
  format: {
    summary: "Format a file or standard input to standard output",
    load: () => import("./commands/format.ts"),
  },
  lsp: {
    summary: "Serve an editor: formatting, diagnostics and fixes",
    load: () => import("./commands/lsp.ts"),
  },
  beautify: {
    summary: "Re-space any snippet or minified bundle, changing only whitespace",
    load: () => import("./commands/beautify.ts"),
  },
  minify: {
    summary: "Compress and mangle JavaScript, to standard output or a file",
    load: () => import("./commands/minify.ts"),
  },
  uglify: {
    summary: "UglifyJS 2's command line, flag for flag",
    load: () => import("./commands/uglify.ts"),
  },
  playground: {
    summary: "Open the offline paste-and-convert page",
    load: () => import("./commands/playground.ts"),
  },
  completion: {
    summary: "Print a script that sets up completion in bash or zsh",
    load: () => import("./commands/completion.ts"),
  },
};
