import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { findProgram } from "../../support/find-program.ts";
import { packagePath } from "../../support/installation.ts";
import { saveFile } from "../../support/save-file.ts";
import { printable } from "../../support/terminal.ts";
import { defineCommand } from "../command.ts";
import { writeOutput } from "../output.ts";

/** An opener that has not failed by then is taken to have started a browser. */
const OPENER_WAIT_MS = 1500;

/** `jscheck playground` */
export const command = defineCommand({
  flags: {
    open: {
      type: "boolean",
      describe: "Open the page in a browser. --no-open only prints its path",
    },
    output: { type: "string", alias: "o", describe: "Save a copy of the page to this file" },
  },
  examples: [
    ["jscheck playground", "Open the page in the default browser, or in $BROWSER"],
    ["jscheck playground --no-open -o page.html", "Save it to pass on"],
  ],
  async run({ flags: { open = true, output } }) {
    const page = packagePath("dist/playground.html");
    if (output !== undefined) saveFile(output, readFileSync(page));
    const path = resolve(output ?? page);
    await writeOutput(`${printable(path)}\n`);
    if (open && !(await openInBrowser(pathToFileURL(path).href))) {
      process.stderr.write("No browser started. Open that file in one, or name one in BROWSER.\n");
    }
    return 0;
  },
});

function openInBrowser(url: string): Promise<boolean> {
  const [program, ...args] = process.env.BROWSER ? [process.env.BROWSER] : systemOpener();
  return new Promise((settle) => {
    const child = spawn(program, [...args, url], { stdio: "ignore", detached: true });
    const timer = setTimeout(finish, OPENER_WAIT_MS, true);
    child.on("error", () => finish(false)).on("exit", (code) => finish(code === 0));

    function finish(hasStarted: boolean): void {
      clearTimeout(timer);
      child.unref();
      settle(hasStarted);
    }
  });
}

function systemOpener(): string[] {
  if (process.platform === "win32")
    return [findProgram("rundll32", process.env), "url.dll,FileProtocolHandler"];
  return [process.platform === "darwin" ? "open" : "xdg-open"];
}
