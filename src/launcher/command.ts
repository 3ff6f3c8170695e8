/** The command that was called. All that select files and run git count as "check". */
export const COMMAND =
  /^(?:beautify|format|lsp|minify|uglify)$/.exec(process.argv[2])?.[0] ?? "check";
