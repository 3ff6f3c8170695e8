import { describe, expect, test } from "vitest";
import { BIN, createFolder } from "../support/project.js";
import { UGLY } from "../support/samples.js";

const COMMAND = `'${process.execPath}' '${BIN}'`;
const RED = "\x1b[31m";

test("a pipe gets no colours, unless they are asked for", () => {
  const project = createFolder({ "a.js": UGLY });
  expect(project.jscheck().output).not.toContain("\x1b");
  expect(project.jscheck(["--color"]).stdout).toContain(RED);
  expect(project.jscheck([], { env: { FORCE_COLOR: "1" } }).stdout).toContain(RED);
});

describe.runIf(process.platform === "linux")("on Linux", () => {
  /** `script` gives the command a real pseudo-terminal. */
  function runInTerminal(project, env) {
    const args = ["--quiet", "--return", "--command", COMMAND, "/dev/null"];
    return project.exec("script", args, { env: { TERM: "xterm", ...env } });
  }

  test("a terminal gets colours, unless NO_COLOR is set", () => {
    const project = createFolder({ "a.js": UGLY });
    expect(runInTerminal(project).stdout).toContain(`${RED}-${UGLY.trim()}`);
    expect(runInTerminal(project, { NO_COLOR: "1" }).stdout).not.toContain(RED);
  });

  test("a slow run shows a progress bar on a terminal, and clears it", () => {
    const project = createFolder({
      "a.js": UGLY,
      ".prettierrc.mjs":
        "await new Promise((done) => setTimeout(done, 400));\nexport default {};\n",
    });
    const { status, stdout } = runInTerminal(project, { NO_COLOR: "1" });
    const lines = stdout.split("\r\x1b[K");
    expect(lines[1]).toMatch(/^█+░+ 1\/2 files$/);
    expect([status, lines.at(-1)]).toEqual([1, expect.stringMatching(/^a\.js is not formatted/)]);
    expect(project.jscheck(["--no-cache"]).stderr).toBe("");
  });

  test("a terminal shows which commands are running, and for how long", () => {
    const slow = (seconds) => ({ check: `sleep ${seconds}`, passFiles: false });
    const commands = { "a.css": slow(1), "b.css": slow(1.1) };
    const project = createFolder({ ".jscheckrc": { commands }, "a.css": "", "b.css": "" });
    const lines = runInTerminal(project, { NO_COLOR: "1" }).stdout.split("\r\x1b[K");
    expect(lines).toContainEqual(expect.stringMatching(/^Running sleep 1 \(\d+\.\d s\)/));
    expect(lines.at(-1).trim()).toBe("Checked 2 files: all clean. 2 commands passed.");
  });

  test("a reader may leave early, but a full disk is a failure", () => {
    const project = createFolder({ "a.js": `// ${"x".repeat(300_000)}\n` });
    const shell = (rest) => project.exec("sh", ["-c", `${COMMAND} format a.js ${rest}`]);
    expect(shell("| head -c 4").output).toBe("// x");
    const { status, stderr } = shell("> /dev/full");
    expect([status, stderr]).toEqual([2, expect.stringContaining("no space left")]);
  });
});
