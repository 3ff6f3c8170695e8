/** The playground's script: it connects the controls to the worker. */
import { EngineClient } from "./engine-client.ts";
import { acceptDrops, download, languageSettingOf, nameOfResult, readTextFile } from "./files.ts";
import type { Problem, Result } from "./messages.ts";
import * as view from "./view.ts";

const { element, form, input, output } = view;

const EXAMPLE = `/*! cart.js | MIT */
const TAX_RATE = 0.2

// Sums a shopping cart, in cents.
export function total(items, {discount = 0} = {}) {
    let subtotal = 0
    for (const {price, quantity} of items)
      subtotal += price*quantity
    if (subtotal === 0) { return 0 } else {
      const reduced = subtotal*(1-discount)
      return Math.round(reduced*(1+TAX_RATE))
    }
}
`;

let result: Result | undefined;

const engine = new EngineClient((outcome) => {
  if ("result" in outcome) show(outcome.result);
  else show(undefined, outcome.problem);
});

function show(latest: Result | undefined, problem?: Problem): void {
  result = latest;
  view.showResult(result, view.readSettings());
  view.showProblem(problem);
  view.showBusy(false);
}

function update(): void {
  const settings = view.readSettings();
  view.showOptionsOf(settings);
  engine.cancel();
  if (input.text.trim() === "") return show(undefined);
  if (settings.tool === "format" && !form.checkValidity()) {
    return show(undefined, { message: "The width must be a whole number from 1 to 999." });
  }
  view.showBusy(true);
  engine.submit({ code: input.text, settings });
}

function nameInput(fileName: string): void {
  element("file-name").textContent = fileName;
  (form.elements.namedItem("language") as HTMLSelectElement).value = languageSettingOf(fileName);
  update();
}

function replaceInput(text: string): void {
  input.type(text);
  nameInput("");
}

async function openFile(file: File): Promise<void> {
  try {
    input.text = await readTextFile(file);
    input.moveTo(0);
    nameInput(file.name);
  } catch (error) {
    view.showProblem({ message: (error as Error).message });
  }
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(result!.code);
    view.showStatus("Copied.");
  } catch {
    output.selectAll();
    view.showStatus("The browser refused. Press Ctrl+C or ⌘C.");
  }
}

const picker = element<HTMLInputElement>("file");
picker.onchange = async () => {
  if (picker.files?.[0]) await openFile(picker.files[0]);
  // Picking the same file again is then a change too.
  picker.value = "";
};
element("open").onclick = () => picker.click();
element("example").onclick = () => replaceInput(EXAMPLE);
element("clear").onclick = () => replaceInput("");
element("copy").onclick = copy;
element("download").onclick = () => {
  download(nameOfResult(element("file-name").textContent, view.readSettings()), result!.code);
};
form.onsubmit = (event) => event.preventDefault();
form.oninput = update;
input.onEdit = update;
acceptDrops(openFile);
view.connectThemeButton();
update();
