import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function findBrowser() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH.split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

const executablePath = process.env.CHROMIUM ?? findBrowser();
if (!executablePath) {
  const message = "Some tests need Chromium: install it, or name it in CHROMIUM.";
  if (process.env.REQUIRE_BROWSER) throw new Error(message);
  console.warn(message);
}

export const hasBrowser = executablePath !== undefined;

export function launchBrowser() {
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  return chromium.launch({ executablePath, args });
}
