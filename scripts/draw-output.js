// Runs the built command on a small example, and draws what it prints as docs/output.svg.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const EXAMPLE = `export function total(items: Item[]) {
  const sum = items.reduce((sum,item)=>sum+item.price, 0)
  return sum === NaN ? 0 : sum;
}
`;

const COLORS = { 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 36: "#79c0ff" };
const [CELL_WIDTH, LINE_HEIGHT, MARGIN] = [7.9, 18, 16];

function runExample() {
  const cwd = mkdtempSync(join(tmpdir(), "jscheck-"));
  spawnSync("git", ["init", "--quiet"], { cwd });
  writeFileSync(join(cwd, "cart.ts"), EXAMPLE);
  const command = join(import.meta.dirname, "..", "bin", "jscheck.js");
  const options = { cwd, encoding: "utf8", env: { PATH: process.env.PATH, FORCE_COLOR: "1" } };
  const { stdout } = spawnSync(process.execPath, [command], options);
  rmSync(cwd, { recursive: true });
  return `$ jscheck\n${stdout.trimEnd()}`;
}

/** The text between colour codes, each piece with its style. */
function toPieces(line) {
  const style = {};
  const [first, ...rest] = line.split("\x1b[");
  const styled = rest.map((part) => {
    const [, code, text] = /^(\d+)m(.*)/.exec(part);
    if (code in COLORS || code === "39") style.fill = COLORS[code];
    else Object.assign(style, { isBold: code === "1", isDim: code === "2" });
    return { text, ...style };
  });
  return [{ text: first }, ...styled].filter(({ text }) => text !== "");
}

function drawPiece({ text, fill, isBold, isDim }) {
  const color = fill ?? (isDim && "#8b949e");
  const style = `${color ? ` fill="${color}"` : ""}${isBold ? ' font-weight="bold"' : ""}`;
  return `<tspan${style}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</tspan>`;
}

const lines = runExample().split("\n").map(toPieces);
const columns = Math.max(...lines.map((pieces) => pieces.map(({ text }) => text).join("").length));
const size = `width="${Math.ceil(columns * CELL_WIDTH) + 2 * MARGIN}" height="${lines.length * LINE_HEIGHT + 2 * MARGIN}"`;
const rows = lines.map((pieces, index) => {
  const place = `x="${MARGIN}" y="${MARGIN + (index + 0.75) * LINE_HEIGHT}"`;
  return `<text ${place} xml:space="preserve">${pieces.map(drawPiece).join("")}</text>\n`;
});
writeFileSync(
  join(import.meta.dirname, "..", "docs", "output.svg"),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13" fill="#e6edf3">
<rect ${size} rx="8" fill="#0d1117"/>
${rows.join("")}</svg>
`,
);
