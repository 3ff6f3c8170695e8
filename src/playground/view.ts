/** The page's elements, and how an outcome shows in them. */
import { Editor } from "./editor.ts";
import type { Problem, Result, Settings } from "./messages.ts";

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export const form = element<HTMLFormElement>("settings");
export const input = new Editor(element("input-pane"));
export const output = new Editor(element("output-pane"));

export function readSettings(): Settings {
  const settings: Record<string, unknown> = Object.fromEntries(new FormData(form));
  for (const box of form.querySelectorAll<HTMLInputElement>("[type=checkbox]")) {
    settings[box.name] = box.checked;
  }
  return settings as unknown as Settings;
}

export function showOptionsOf({ tool }: Settings): void {
  for (const control of form.querySelectorAll<HTMLElement>("[data-tool]")) {
    control.hidden = !control.dataset.tool!.includes(tool);
  }
}

export function showStatus(text: string): void {
  element("status").textContent = text;
}

export function showBusy(isBusy: boolean): void {
  element("output-pane").ariaBusy = String(isBusy);
}

export function showResult(result: Result | undefined, { tool }: Settings): void {
  const code = result?.code ?? "";
  output.setWrapping(tool === "strip" || tool === "minify");
  output.text = code;
  showStatus("");
  for (const id of ["copy", "download"]) element<HTMLButtonElement>(id).disabled = code === "";

  for (const id of ["before", "after", "gzipped"] as const) {
    element(id).textContent = result ? `${result.sizes[id].toLocaleString("en")} B` : "–";
  }
  const change = result ? Math.round((result.sizes.after / result.sizes.before - 1) * 100) : 0;
  element("change").textContent =
    change === 0 ? "" : `${change < 0 ? "−" : "+"}${Math.abs(change)}%`;
  element("change").classList.toggle("smaller", change < 0);
}

export function showProblem(problem: Problem | undefined): void {
  const place = problem?.place;
  element("problem").hidden = !problem;
  element("problem-text").textContent = problem?.message ?? "";
  input.gutter.markLine(place?.line);

  const button = element("problem-place");
  button.hidden = !place;
  if (!place) return;
  button.textContent = `Line ${place.line}, column ${place.column}`;
  button.onclick = () => input.moveTo(place.offset);
}

/** The page follows the system until the button is pressed. */
export function connectThemeButton(): void {
  const button = element("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { style } = document.documentElement;
  const isDark = () => (style.colorScheme ? style.colorScheme === "dark" : system.matches);
  const draw = () => (button.ariaPressed = String(isDark()));
  button.onclick = () => {
    style.colorScheme = isDark() ? "light" : "dark";
    draw();
  };
  system.onchange = draw;
  draw();
}
