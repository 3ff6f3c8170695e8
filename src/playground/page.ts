/** The playground's script: it connects the controls to the worker. */
import * as drafts from "./draft.ts";
import { element } from "./elements.ts";
import { EngineClient } from "./engine-client.ts";
import { acceptDrops, download, nameOfResult, readTextFile } from "./files.ts";
import { filepathFor, languageOfFile } from "./languages.ts";
import type { Outcome } from "./messages.ts";
import * as settings from "./settings.ts";
import * as view from "./view.ts";

const { input, output } = view;

const KEEP_DELAY_MS = 500;

const EXAMPLE = `/*! cart.js | MIT */
const TAX_RATE = 0.2

// Sums a shopping cart, in cents.
export function total(items, {discount = 0} = {}) {
    let subtotal = 0, count = 0
    for (const {price, quantity} of items)
      subtotal += price*quantity
    if (subtotal === 0) { return 0 } else {
      const reduced = subtotal*(1-discount)
      return Math.round(reduced*(1+TAX_RATE))
    }
}
`;

let outcome: Outcome = {};
let fileName = "";
let keepTimer: number | undefined;

const engine = new EngineClient(show);

function show(latest: Outcome): void {
  outcome = latest;
  view.showOutcome(outcome, settings.readSettings());
}

function update(): void {
  const chosen = settings.readSettings();
  const code = input.text;
  settings.showOptionsOf(chosen);
  view.showStatus("");
  // A link that no longer matches the page would undo the change at the next reload.
  if (location.hash !== "") history.replaceState(null, "", location.href.split("#")[0]);
  clearTimeout(keepTimer);
  keepTimer = window.setTimeout(keep, KEEP_DELAY_MS);

  engine.cancel();
  if (code.trim() === "") return show({});
  const message = settings.describeInvalidNumber();
  if (message) return show({ problem: { message } });
  view.showBusy(true);
  engine.submit({ code, fileName, settings: chosen });
}

function readDraft(): drafts.Draft {
  return { code: input.text, fileName, choices: settings.readChoices() };
}

function keep(): boolean {
  const isKept = drafts.keepDraft(readDraft()) || input.text === "";
  if (!isKept) view.showStatus("The browser cannot store this input, so a reload would lose it.");
  return isKept;
}

function openDraft(draft: drafts.Draft): void {
  element("file-name").textContent = fileName = draft.fileName;
  settings.applyChoices(draft.choices);
  input.replace(draft.code);
  output.scrollToTop();
  update();
}

function openText(code: string, name = ""): void {
  const choices = { ...settings.readChoices(), language: languageOfFile(name) };
  openDraft({ code, fileName: name, choices });
}

async function openFile(file: File): Promise<void> {
  openText(await readTextFile(file), file.name);
}

async function openLink(): Promise<void> {
  if (drafts.holdsDraft(location.hash)) openDraft(await drafts.fromFragment(location.hash));
}

async function copyLink(): Promise<void> {
  history.replaceState(null, "", await drafts.toFragment(readDraft()));
  const isCopied = await copy(location.href);
  view.showStatus(isCopied ? "Link copied." : "The link is in the address bar.");
}

async function copyResult(): Promise<void> {
  const isCopied = await copy(outcome.result!.code);
  if (!isCopied) output.selectAll();
  view.showStatus(isCopied ? "Copied." : "The browser refused. Press Ctrl+C or ⌘C.");
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function reportFailure(work: Promise<void>): Promise<void> {
  return work.catch(({ message }: Error) => view.showStatus(message, "failure"));
}

const picker = element<HTMLInputElement>("file");
picker.onchange = async () => {
  if (picker.files?.[0]) await reportFailure(openFile(picker.files[0]));
  // Picking the same file again is then a change too.
  picker.value = "";
};
element("open").onclick = () => picker.click();
element("example").onclick = () => openText(EXAMPLE);
element("clear").onclick = () => openText("");
element("copy").onclick = copyResult;
element("link").onclick = () => reportFailure(copyLink());
element("download").onclick = () => {
  const filepath = filepathFor(outcome.language!, fileName);
  download(nameOfResult(filepath, settings.readSettings().tool), outcome.result!.code);
};
settings.form.onsubmit = (event) => event.preventDefault();
// The box for the diff belongs to the form, but stands outside it.
addEventListener("input", ({ target }) => {
  if ((target as HTMLInputElement).form === settings.form) update();
});
addEventListener("hashchange", () => reportFailure(openLink()));
addEventListener("beforeunload", (event) => keep() || event.preventDefault());
input.onEdit = update;
acceptDrops((file) => reportFailure(openFile(file)));
view.connectMoreOptions();
view.connectThemeButton();

// The link is read first, since any change to the page drops it.
const linked = openLink();
openDraft(drafts.findKeptDraft() ?? { code: "", fileName: "", choices: {} });
void reportFailure(linked);
