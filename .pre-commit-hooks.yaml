# pre-commit sets unstaged edits aside and names the files itself, so these work on the work tree.
- id: jscheck
  name: jscheck
  description: Formats and lints JavaScript, TypeScript and JSON, and writes the fixes
  entry: jscheck --write
  language: node
  files: &files (?i)\.([cm]?[jt]s|[jt]sx|jsonc?)$
  # jscheck has threads of its own, and one run leaves one journal for `jscheck undo`.
  require_serial: true

- id: jscheck-check
  name: jscheck (check only)
  description: Shows what jscheck would fix, and changes nothing
  entry: jscheck
  language: node
  files: *files
  require_serial: true
