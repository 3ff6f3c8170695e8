// UglifyJS 2 hands writeFileSync its source map as an object, which Node 14 stopped accepting.
const fs = process.getBuiltinModule("node:fs");
const { writeFileSync } = fs;
fs.writeFileSync = (path, content) => writeFileSync(path, String(content));
