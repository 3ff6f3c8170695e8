/**
 * Preloaded into the real command. Just before the `nth` step that matches `step`, it sends the
 * process a `signal`, fails with an error `code`, or makes an `edit`: `[path, text to append]`.
 * A step reads like "renameSync /from /to" or "spawn git apply --cached".
 */
const fs = process.getBuiltinModule("node:fs");
const childProcess = process.getBuiltinModule("node:child_process");

const { step, nth = 1, signal, code, edit } = JSON.parse(process.env.FAULT);
delete process.env.NODE_OPTIONS;
let matches = 0;

function strike(name) {
  if (signal) process.kill(process.pid, signal);
  if (edit) fs.appendFileSync(...edit);
  if (code) {
    const errno = -process.getBuiltinModule("node:os").constants.errno[code];
    throw Object.assign(new Error(code), { code, errno, syscall: name });
  }
}

for (const [module, names] of [
  [fs, ["openSync", "writeFileSync", "renameSync", "rmSync"]],
  [childProcess, ["spawn"]],
]) {
  for (const name of names) {
    const original = module[name];
    module[name] = (...args) => {
      const words = args.flat().filter((arg) => ["string", "number"].includes(typeof arg));
      if (new RegExp(step).test([name, ...words].join(" ")) && ++matches === nth) strike(name);
      return original(...args);
    };
  }
}
process.getBuiltinModule("node:module").syncBuiltinESMExports();
