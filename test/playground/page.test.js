import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hasBrowser, launchBrowser } from "../support/browser.js";
import { createFolder, PACKAGE_ROOT } from "../support/project.js";

const PAGE = join(PACKAGE_ROOT, "dist", "playground.html");
const SLOWLY = { timeout: 60_000 };

test("the command prints the page's path, and saves a copy on request", () => {
  const folder = createFolder();
  expect(folder.jscheck(["playground", "--no-open"]).stdout).toBe(`${PAGE}\n`);
  expect(folder.jscheck(["playground", "--no-open", "-o", "copy.html"]).status).toBe(0);
  expect(folder.read("copy.html")).toBe(readFileSync(PAGE, "utf8"));
});

test("the command says what to do when no browser starts", () => {
  const { stderr } = createFolder().jscheck(["playground"], { env: { BROWSER: "no-such-one" } });
  expect(stderr).toContain("No browser started");
});

describe.runIf(hasBrowser)("the page", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** Every test also shows that the page asks for nothing and throws nothing. */
  async function openPage(options) {
    const context = await browser.newContext({ offline: true, ...options });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (!/^(file|blob|data):/.test(request.url())) faults.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(pathToFileURL(PAGE).href);
    return page;
  }

  const resultOf = (page) => expect.poll(() => page.inputValue("#output"), SLOWLY);
  const choose = (page, tool) =>
    page.locator("label", { hasText: new RegExp(`^${tool}$`) }).click();

  test("shows each tool's result, with its options and sizes", async () => {
    const page = await openPage();
    await page.fill("#input", "function sq(side){return side*side}/*é*/let y=sq('3')");
    await resultOf(page).toContain('let y = sq("3");');
    await page.getByLabel("Single quotes").check();
    await resultOf(page).toContain("let y = sq('3');");

    await choose(page, "Beautify");
    await page.getByLabel("Indent").selectOption("tab");
    await resultOf(page).toMatch(/^function sq\(side\) \{\n\treturn side \* side\n\}/);

    await choose(page, "Strip");
    await resultOf(page).toBe("function sq(side){return side*side}let y=sq('3')");
    expect(await page.textContent("#before")).toBe("54 B");
    expect(await page.textContent("#after")).toBe("48 B");
    expect(await page.textContent("#gzipped")).toMatch(/^\d\d B$/);

    await choose(page, "Minify");
    await resultOf(page).toMatch(/^function sq\((\w)\)\{return \1\*\1\}/);
  });

  test("tells TypeScript and JSON from JavaScript", async () => {
    const page = await openPage();
    await page.fill("#input", "let a:Map<string,1>=<any>b");
    await resultOf(page).toBe("let a: Map<string, 1> = <any>b;\n");
    await page.fill("#input", '[{"a":  true}]');
    await resultOf(page).toBe('[{ "a": true }]\n');
    await choose(page, "Minify");
    await resultOf(page).toBe('[{"a":true}]');
  });

  test("points at the line of a syntax error, and keeps markup as text", async () => {
    const page = await openPage();
    await page.fill("#input", "let a = 1;\nlet b = 1 '<img src=x>';\n");
    await expect.poll(() => page.textContent("#problem-place"), SLOWLY).toBe("Line 2, column 11");
    expect(await page.locator("img").count()).toBe(0);
    await page.click("#problem-place");
    expect(await page.$eval("#input", (area) => area.selectionStart)).toBe(21);
  });

  test("takes a dropped file, and copies, downloads and clears the result", async () => {
    const page = await openPage({ permissions: ["clipboard-read", "clipboard-write"] });
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["let  a = 1 + 1"], "sum.js"));
      return transfer;
    });
    await choose(page, "Minify");
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await resultOf(page).toMatch(/^let a=2;?$/);
    const result = await page.inputValue("#output");

    await page.click("#copy");
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(result);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    expect(download.suggestedFilename()).toBe("sum.min.js");
    expect(readFileSync(await download.path(), "utf8")).toBe(result);

    await page.click("#clear");
    await resultOf(page).toBe("");
    expect(await page.isDisabled("#copy")).toBe(true);
  });

  test("goes on answering while a worker formats a megabyte", async () => {
    const page = await openPage();
    const line = "f( {a:[1,2],b:x=>x} )\n";
    await page.focus("#input");
    await page.keyboard.insertText(line.repeat(50_000));
    expect(await page.getAttribute("#output-pane", "aria-busy")).toBe("true");
    expect(page.workers()).toHaveLength(1);
    await expect.poll(() => page.textContent("#after"), SLOWLY).toBe("1,550,000 B");
  });

  test("follows the system's theme until told otherwise, and works by keyboard", async () => {
    const page = await openPage({ colorScheme: "dark" });
    const background = () => page.$eval("body", (body) => getComputedStyle(body).backgroundColor);
    const dark = await background();
    await page.keyboard.type("a = 1 + 1");
    await page.focus("[value=format]");
    await page.keyboard.press("ArrowLeft");
    await resultOf(page).toMatch(/^a=2;?$/);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await background()).not.toBe(dark);
  });
});
