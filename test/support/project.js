/** Temporary folders and real git repositories, removed when the test that made them ends. */
import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(PACKAGE_ROOT, "bin", "jscheck.js");

/** A folder outside git. `files` maps paths to strings, Buffers, or objects to save as JSON. */
export function createFolder(files = {}) {
  const home = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), "jscheck-test-")));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
  const project = new Project(join(home, "project"), isolatedEnvironment(home));
  fs.mkdirSync(project.root);
  return project.write(files);
}

/** A repository on branch main. `files`, if there are any, make its first commit. */
export function createRepository(files = {}, initFlags = []) {
  const project = createFolder(files);
  project.git("init", "--quiet", "--initial-branch=main", "--template=", ...initFlags);
  if (Object.keys(files).length > 0) project.commitAll("First");
  return project;
}

/** Nothing of the user's git config, or of the hook or CI job that runs the tests, gets through. */
function isolatedEnvironment(home) {
  const kept = /^(SYSTEMROOT|COMSPEC|PATHEXT|TEMP|TMP|TMPDIR|LANG)$/i;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => kept.test(name))),
    PATH: dirname(process.execPath) + delimiter + process.env.PATH,
    HOME: home,
    USERPROFILE: home,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CEILING_DIRECTORIES: home,
    GIT_AUTHOR_NAME: "Test",
    GIT_AUTHOR_EMAIL: "test@example.com",
    GIT_COMMITTER_NAME: "Test",
    GIT_COMMITTER_EMAIL: "test@example.com",
  };
}

export class Project {
  constructor(root, env) {
    this.root = root;
    this.env = env;
  }

  /** Another folder with the same environment, such as a clone or worktree at "../other". */
  at(path) {
    return new Project(this.path(path), this.env);
  }

  path(path) {
    return join(this.root, path);
  }

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      fs.mkdirSync(dirname(this.path(path)), { recursive: true });
      fs.writeFileSync(this.path(path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  read(path) {
    return fs.readFileSync(this.path(path), "utf8");
  }

  readBytes(path) {
    return fs.readFileSync(this.path(path));
  }

  exists(path) {
    return fs.existsSync(this.path(path));
  }

  /** Runs any program. Options: `cwd` (relative), `env` (added), `input`, `encoding`. */
  exec(program, args = [], options = {}) {
    const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
      encoding: "utf8",
      maxBuffer: Infinity,
      ...this.#spawnOptions(options),
    });
    if (error && error.code !== "EPIPE") throw error;
    return { status, signal, stdout, stderr, output: `${stdout}${stderr}` };
  }

  /** Returns git's output untrimmed, and throws if it fails. */
  git(...args) {
    const { status, stdout, output } = this.exec("git", args);
    if (status !== 0) throw new Error(`git ${args.join(" ")} failed:\n${output}`);
    return stdout;
  }

  commitAll(message = "Change") {
    this.git("add", "--all");
    this.git("commit", "--quiet", "--no-verify", "--message", message);
    return this;
  }

  /** Runs the built command. Takes the options of `exec`. */
  jscheck(args = [], options = {}) {
    return this.exec(process.execPath, [BIN, ...args], options);
  }

  /** Runs the built command and returns its JSON report. */
  report(args = [], options = {}) {
    const { stdout, output } = this.jscheck(["--reporter", "json", ...args], options);
    if (!stdout.startsWith("{")) throw new Error(`jscheck printed no report:\n${output}`);
    return JSON.parse(stdout);
  }

  /** Starts the built command without waiting. `finished` resolves to what `exec` returns. */
  start(args = [], options = {}) {
    const child = spawn(process.execPath, [BIN, ...args], this.#spawnOptions(options));
    const printed = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
    }
    const finished = new Promise((resolve) => {
      child.on("close", (status, signal) => {
        resolve({ status, signal, ...printed, output: printed.stdout + printed.stderr });
      });
    });
    onTestFinished(() => void child.kill());
    return { child, finished };
  }

  /** Writes a shell hook in which `jscheck` is the built command. */
  installHook(script = "jscheck --write", name = "pre-commit") {
    const quote = (path) => `'${path.replaceAll("\\", "/")}'`;
    const alias = `jscheck() { ${quote(process.execPath)} ${quote(BIN)} "$@"; }`;
    const folder = this.git("rev-parse", "--path-format=absolute", "--git-path", "hooks").trim();
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(join(folder, name), `#!/bin/sh\n${alias}\n${script}\n`, { mode: 0o755 });
    return this;
  }

  #spawnOptions({ cwd = ".", env, ...rest }) {
    return { ...rest, cwd: this.path(cwd), env: { ...this.env, ...env } };
  }
}
