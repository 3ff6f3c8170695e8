/** `node save-files.js FILE…`: opens each in the language server, formats it and saves it. */
import fs from "node:fs";
import { startServer } from "./server.js";

const server = await startServer(process.cwd());
for (const name of process.argv.slice(2)) await server.save(name, fs.readFileSync(name, "utf8"));
await server.stop();
