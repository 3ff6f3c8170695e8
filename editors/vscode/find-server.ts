import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Server {
  /** The folder whose packages include jscheck. */
  home: string;
  /** For Node. */
  args: string[];
}

const SERVE = ["lsp", "--stdio"];

/** Under Yarn's Plug'n'Play the package has no folder until its map is loaded. */
const RUN_FROM_MAP = `
  const manifest = require.resolve("jscheck/package.json");
  process.argv.splice(1, 0, require("path").join(manifest, "../bin/jscheck.js"));
  require(process.argv[1]);
`;

/** The project's own jscheck, from `folder` upwards. There is no other: the hook runs that one. */
export function findServer(folder: string): Server | undefined {
  for (let home = folder; ; home = dirname(home)) {
    const program = join(home, "node_modules/jscheck/bin/jscheck.js");
    if (existsSync(program)) return { home, args: [program, ...SERVE] };
    const map = join(home, ".pnp.cjs");
    if (existsSync(map) && readFileSync(map, "utf8").includes('"jscheck"')) {
      return { home, args: ["--require", map, "--eval", RUN_FROM_MAP, "--", ...SERVE] };
    }
    if (dirname(home) === home) return undefined;
  }
}
