# pre-commit sets unstaged edits aside and names the files itself, so these work on the work tree.
# They take every file: the config decides which languages are checked, and the rest are passed over.
- id: jscheck
  name: jscheck
  description: Formats and lints the files that its config covers, and writes the fixes
  entry: jscheck --write
  language: node
  # jscheck has threads of its own, and one run leaves one journal for `jscheck undo`.
  require_serial: true

- id: jscheck-check
  name: jscheck (check only)
  description: Shows what jscheck would fix, and changes nothing
  entry: jscheck
  language: node
  require_serial: true
