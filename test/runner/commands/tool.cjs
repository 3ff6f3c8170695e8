/** Stands in for a project's tool: `tool ACTION [FILES…]`. Each call is logged to $HOME/calls. */
const fs = process.getBuiltinModule("node:fs");

const [action, ...files] = process.argv.slice(2);
const [verb, argument] = action.split(":");
const read = (file) => fs.readFileSync(file, "utf8");
const rewrite = (change) => files.forEach((file) => fs.writeFileSync(file, change(read(file))));
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const call = { action, files, texts: files.map(read), cwd: process.cwd() };
fs.appendFileSync(`${process.env.HOME}/calls`, `${JSON.stringify(call)}\n`);

const actions = {
  look() {},
  upper: () => rewrite((text) => text.toUpperCase()),
  append: () => rewrite((text) => (pause(100), `${text}${argument}\n`)),
  remove: () => files.forEach((file) => fs.rmSync(file)),
  complain() {
    console.log(`bad: ${files.join()}`);
    process.exitCode = 3;
  },
  crash() {
    rewrite(() => "");
    process.exitCode = 1;
  },
};
actions[verb]();
