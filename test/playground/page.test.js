import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/engine/text/options.ts";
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
  async function openPage(options, address = pathToFileURL(PAGE).href) {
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
    await page.goto(address);
    return page;
  }

  /** The lines that are drawn, which for a short text are all. */
  const textOf = (page, editor) =>
    page.$$eval(`${editor} > .cm-line:not(:has(.cm-placeholder))`, (lines) =>
      lines.map((line) => line.textContent).join("\n"),
    );
  const resultOf = (page) => expect.poll(() => textOf(page, "#output"), SLOWLY);
  const inputOf = (page) => expect.poll(() => textOf(page, "#input"), SLOWLY);
  const contentOf = (page, selector) => expect.poll(() => page.textContent(selector), SLOWLY);

  async function paste(page, text) {
    await page.press("#input", "ControlOrMeta+a");
    await page.$eval(
      "#input",
      (editor, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        editor.dispatchEvent(
          new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
        );
      },
      text,
    );
  }

  const openFile = (page, name, content) =>
    page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
  const choose = (page, tool) =>
    page.locator("label", { hasText: new RegExp(`^${tool}$`) }).click();

  test("shows each tool's result, with its options and sizes", async () => {
    const page = await openPage();
    await paste(page, "function sq(side){return side*side}/*é*/let y=sq('3')");
    await resultOf(page).toContain('let y = sq("3");');
    await page.getByLabel("Single quotes").check();
    await resultOf(page).toContain("let y = sq('3');");

    await choose(page, "Beautify");
    await page.getByLabel("Tabs").check();
    await resultOf(page).toMatch(/^function sq\(side\) \{\n\treturn side \* side\n\}/);

    await choose(page, "Strip");
    await resultOf(page).toBe("function sq(side){return side*side}let y=sq('3')");
    expect(await page.textContent("#before")).toBe("54 B");
    expect(await page.textContent("#after")).toBe("48 B");
    expect(await page.textContent("#gzipped")).toMatch(/^\d\d B$/);

    await choose(page, "Minify");
    await resultOf(page).toMatch(/^function sq\((\w)\)\{return \1\*\1\}/);

    await choose(page, "Beautify");
    await paste(page, "a: b+1,");
    await resultOf(page).toMatch(/^a: b \+ 1,/);
  });

  test("formats and colors every language, by its look, its file's name or a choice", async () => {
    const page = await openPage();
    for (const [text, result] of [
      ["let a:Map<string,1>=<any>b", "let a: Map<string, 1> = <any>b;\n"],
      ["a{color:RED}", "a {\n  color: RED;\n}\n"],
      ["# a\n* b", "# a\n\n- b\n"],
      ["a:   'b'", 'a: "b"\n'],
      ["query Q{a}", "query Q {\n  a\n}\n"],
      ['[{"a":  true}]', '[{ "a": true }]\n'],
    ]) {
      await paste(page, text);
      await resultOf(page).toBe(result);
      expect(await page.locator("#output [class*=tok-]").count()).toBeGreaterThan(0);
    }
    await choose(page, "Minify");
    await resultOf(page).toBe('[{"a":true}]');

    await openFile(page, "a.less", ".a{.b;}");
    await contentOf(page, "#problem-text").toContain("For Less, choose Format");
    await choose(page, "Format");
    await resultOf(page).toBe(".a {\n  .b;\n}\n");
    await page.selectOption("[name=language]", "Markdown");
    await resultOf(page).toBe(".a{.b;}\n");
    await paste(page, "a\n    ***\n");
    await contentOf(page, "#problem-text").toContain("the paragraph at line 1 would change");
  });

  test("offers every format option at its default, and says which number is wrong", async () => {
    const page = await openPage();
    await page.click("#more");
    for (const [name, value] of Object.entries(DEFAULT_FORMAT_OPTIONS)) {
      if (value === undefined || value === Infinity) continue;
      const control = page.locator(`[name=${name}]`);
      const shown = typeof value === "boolean" ? control.isChecked() : control.inputValue();
      expect(String(await shown), name).toBe(String(value));
    }
    await openFile(page, "a.js", "f(x=>css`a:b`)\r\n");
    await page.getByLabel("arrowParens").selectOption("avoid");
    await resultOf(page).toBe("f(\n  x => css`\n    a: b;\n  `,\n);\n");
    await contentOf(page, "#after").toBe("33 B");
    await page.getByLabel("endOfLine").selectOption("auto");
    await contentOf(page, "#after").toBe("38 B");
    await page.getByLabel("rangeStart").fill("-1");
    await contentOf(page, "#problem-text").toBe("rangeStart must be a whole number, 0 or more.");
  });

  test("marks lint findings in place, lists them, and goes to them by keyboard", async () => {
    const page = await openPage();
    await paste(page, "export const a = 1;\r\nif (a) debugger;\n");
    await contentOf(page, "#findings").toMatch(/^2:8 .* no-debugger$/);
    expect(await page.textContent("#input .cm-lintRange")).toBe("debugger;");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.keyboard.type("!");
    await inputOf(page).toContain("if (a) !debugger;");
    await page.keyboard.press("Backspace");
    await contentOf(page, "#findings").toContain("no-debugger");
    await page.selectOption("[name=lint]", "typescript");
    await paste(page, "export let a: any;");
    await contentOf(page, "#findings").toContain("@typescript-eslint/no-explicit-any");
    await page.selectOption("[name=lint]", "off");
    await contentOf(page, "#findings").toBe("");
    expect(await page.locator(".cm-lintRange").count()).toBe(0);
  });

  test("shows the changes as a diff", async () => {
    const page = await openPage();
    await paste(page, "same();\nother( 1 );\n");
    await page.getByLabel("Diff").check();
    await contentOf(page, "#output .cm-deletedChunk").toBe("other( 1 );");
    expect(await page.textContent("#output .cm-changedLine")).toBe("other(1);");
    await paste(page, "same();\n");
    await contentOf(page, "#sameness").toBe("No changes");
  });

  test("keeps the input and the options in a link, and over a reload", async () => {
    const first = await openPage({ permissions: ["clipboard-read", "clipboard-write"] });
    await openFile(first, "<img src=x>.ts", 'f( "é𠮷" )');
    await first.getByLabel("Single quotes").check();
    await first.click("#link");
    await contentOf(first, "#status").toBe("Link copied.");
    const link = await first.evaluate(() => navigator.clipboard.readText());

    const page = await openPage({}, link);
    await resultOf(page).toBe("f('é𠮷');\n");
    expect(await page.textContent("#file-name")).toBe("<img src=x>.ts");
    await paste(page, 'g( "edited" )');
    await page.reload();
    await resultOf(page).toBe("g('edited');\n");

    await page.goto(link.slice(0, -9));
    await contentOf(page, "#status").toContain("cut short");
    await inputOf(page).toBe('g( "edited" )');
    await page.goto(link);
    await inputOf(page).toBe('f( "é𠮷" )');
    await page.press("#input", "ControlOrMeta+z");
    await inputOf(page).toBe('g( "edited" )');
  });

  test("points at the line of a syntax error, and keeps markup as text", async () => {
    const page = await openPage();
    await paste(page, "let a = 1;\nlet b = 1 '<img src=x>';\n");
    await expect.poll(() => page.textContent("#problem-place"), SLOWLY).toBe("Line 2, column 11");
    expect(await page.locator("img[src]").count()).toBe(0);
    await page.click("#problem-place");
    await page.keyboard.type("+");
    await resultOf(page).toContain('let b = 1 + "<img src=x>";');
  });

  test("takes a dropped file, and copies, downloads and clears the result", async () => {
    const page = await openPage({ permissions: ["clipboard-read", "clipboard-write"] });
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["let  a = 1 + 1"], "sum.js"));
      return transfer;
    });
    await choose(page, "Minify");
    await page.dispatchEvent("#input", "drop", { dataTransfer });
    await resultOf(page).toMatch(/^let a=2;?$/);
    const result = await textOf(page, "#output");

    await page.click("#copy");
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(result);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    expect(download.suggestedFilename()).toBe("sum.min.js");
    expect(readFileSync(await download.path(), "utf8")).toBe(result);

    await page.click("#clear");
    await resultOf(page).toBe("");
    expect(await page.isDisabled("#copy")).toBe(true);
  });

  test("goes on answering while a worker formats a long text", async () => {
    const page = await openPage();
    const line = "f( {a:[1,2],b:x=>x} )\n";
    await paste(page, line.repeat(10_000));
    expect(await page.getAttribute("#output-pane", "aria-busy")).toBe("true");
    expect(page.workers()).toHaveLength(1);
    await expect.poll(() => page.textContent("#after"), SLOWLY).toBe("310,000 B");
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
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await background()).not.toBe(dark);
  });
});
