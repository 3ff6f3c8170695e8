/** Loaded before a command, to note its peak memory as it exits. */
import fs from "node:fs";

process.on("exit", () => {
  fs.writeFileSync(process.env.MEMORY_FILE, String(process.resourceUsage().maxRSS));
});
