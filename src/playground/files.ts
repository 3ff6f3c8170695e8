/** Files coming into the page and leaving it. */
import type { Tool } from "./messages.ts";

export const MAX_BYTES = 50_000_000;

/** Reads UTF-8, or UTF-16 with a byte-order mark. Anything else is an error that says so. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than 50 MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${file.name} is binary or uses a legacy code page. Save it as UTF-8.`);
  }
}

/** `app.js` => `app.min.js` when the tool makes it smaller, and the reverse when not. */
export function nameOfResult(filepath: string, tool: Tool): string {
  const mark = tool === "strip" || tool === "minify" ? ".min" : "";
  return filepath.replace(/(?<=.)(?:\.min)?(?=\.[^.]*$)/, mark);
}

export function download(name: string, text: string): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  // Some browsers start to read it only after the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Calls `onFile` for a file that is dropped anywhere on the page. Dropped text is left alone. */
export function acceptDrops(onFile: (file: File) => void): void {
  const showTarget = (isShown: boolean) => document.body.classList.toggle("dropping", isShown);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener("dragleave", () => showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}
