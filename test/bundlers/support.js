import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, onTestFinished } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { createFolder, PACKAGE_ROOT } from "../support/project.js";
import { installTools } from "../support/tools.js";

/** A React app that loads one of two pages. A click on the page's button throws. */
export const APP = {
  "src/main.js": `import { createElement, lazy, Suspense, useState } from "react";
import { createRoot } from "react-dom/client";

const Page = lazy(() => (location.hash ? import("./other.js") : import("./cart.js")));

function App() {
  const [count, setCount] = useState(0);
  const add = createElement("a", { onClick: () => setCount(count + 1) }, "Add");
  return [add, createElement(Suspense, null, createElement(Page, { count }))];
}

createRoot(document.querySelector("main")).render(createElement(App));
`,
  "src/cart.js": `/*! Cart licence */
import { createElement } from "react";

function checkOut(numberOfItems) {
  const { customer } = window;
  if (!customer) {
    throw new Error("Nobody buys " + numberOfItems);
  }
}

export default function Cart({ count }) {
  return createElement("button", { onClick: () => checkOut(count) }, "Buy " + count);
}
`,
  "src/other.js": 'export default () => "Other";\n',
};

/** A project that has jscheck and the named packages installed. */
export function createProject(packages, files) {
  const project = installTools(createFolder(files), "bundlers", packages);
  symlinkSync(PACKAGE_ROOT, project.path("node_modules/jscheck"), "junction");
  return project;
}

export function runNode(project, parameters, options) {
  const result = project.exec(process.execPath, parameters, options);
  expect(result.status, result.output).toBe(0);
  return result;
}

/** The texts of the files in a folder, by name. */
export function readAll(project, folder, pattern = /\.[cm]?js$/) {
  const names = readdirSync(project.path(folder)).filter((name) => pattern.test(name));
  return Object.fromEntries(names.map((name) => [name, project.read(`${folder}/${name}`)]));
}

/** Opens dist/index.html. Every request is answered from that folder. */
export async function openApp(project) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.route("**/*", (route) => {
    const path = project.path(`dist${new URL(route.request().url()).pathname}`);
    return route.fulfill(existsSync(path) ? { path } : { status: 404 });
  });
  await page.goto("http://app.test/index.html");
  return { page, errors };
}

/** Uses the app until it throws, and follows the top of the stack through the source map. */
export async function traceError(project, { page, errors }) {
  await page.getByText("Add").click();
  await Promise.all([page.waitForEvent("pageerror"), page.getByText("Buy 1").click()]);
  expect(errors.map(({ message }) => message)).toEqual(["Nobody buys 1"]);
  const [, path, line, column] = /app\.test(\S+):(\d+):(\d+)/.exec(errors[0].stack);
  const map = new TraceMap(project.read(`dist${path}.map`));
  const place = originalPositionFor(map, { line: Number(line), column: column - 1 });
  return `${place.source.replace(/^.*src\//, "")}:${place.line}:${place.column + 1}`;
}
