import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { forBrowser } from "./settings.js";

/** One HTML file that holds its style, its script and its worker. Returns esbuild's results. */
export async function buildPlayground() {
  const results = [];
  const [style, worker] = await Promise.all([
    bundle("page.css", results),
    bundle("worker.ts", results),
  ]);
  const page = await bundle("page.ts", results, { WORKER_SOURCE: JSON.stringify(worker) });
  // After `<!--`, a `<script` in a string would keep HTML from seeing the end of the element.
  const script = page.replaceAll("<!--", "\\x3c!--");

  // The browser itself then refuses any request that the page might make.
  const policy = [
    "default-src 'none'",
    `script-src '${hashOf(script)}'`,
    // CodeMirror adds a style sheet of its own.
    "style-src 'unsafe-inline'",
    "worker-src blob:",
    "img-src data:",
  ];
  const parts = {
    "{{policy}}": policy.join("; "),
    "<!-- style -->": `<style>${style}</style>`,
    "<!-- script -->": `<script>${script}</script>`,
  };
  const template = readFileSync("src/playground/page.html", "utf8");
  const html = template.replace(new RegExp(Object.keys(parts).join("|"), "g"), (key) => parts[key]);
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/playground.html", html);
  return results;
}

async function bundle(name, results, define) {
  const entryPoints = [`src/playground/${name}`];
  const result = await build({
    ...forBrowser,
    entryPoints,
    define,
    minify: true,
    write: false,
  });
  results.push(result);
  return result.outputFiles[0].text;
}

function hashOf(text) {
  return `sha256-${createHash("sha256").update(text).digest("base64")}`;
}
