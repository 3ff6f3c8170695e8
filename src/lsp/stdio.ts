import { Writable } from "node:stream";
import { createConnection } from "vscode-languageserver/node";
import type { RunOptions } from "../runner/options.ts";
import { Server } from "./server.ts";

/** The library ends the process when the editor says so, or closes the pipe. */
export function serveOnStandardStreams(options: RunOptions): void {
  const { stdin, stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  const output = new Writable({ write: (chunk: Buffer, _, done) => write(chunk, done) });
  // A config that prints something would break the protocol.
  stdout.write = stderr.write.bind(stderr);
  for (const stream of [stdout, output]) stream.on("error", () => process.exit(1));
  new Server(createConnection(stdin, output), options).listen();
}
