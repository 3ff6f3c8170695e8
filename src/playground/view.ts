/** How an outcome shows in the page. */
import type { LintMessage } from "../engine/javascript/lint/finding.ts";
import { create, element } from "./elements.ts";
import { InputEditor } from "./input-editor.ts";
import type { Outcome, Problem, Result, Settings } from "./messages.ts";
import { ResultEditor } from "./result-editor.ts";
import { showDetected } from "./settings.ts";

/** A minified library has thousands. */
const MAX_FINDINGS = 200;

export const input = new InputEditor(element("input-pane").querySelector(".editor")!);
export const output = new ResultEditor(element("output-pane").querySelector(".editor")!);

export function showStatus(text: string, kind: "note" | "failure" = "note"): void {
  Object.assign(element("status"), { textContent: text, className: kind });
}

export function showBusy(isBusy: boolean): void {
  element("output-pane").ariaBusy = String(isBusy);
}

export function showOutcome(outcome: Outcome, settings: Settings): void {
  const { language = "js", result, problem, findings = [] } = outcome;
  const { tool, showsDiff } = settings;
  const { text } = input;
  const isSame = result?.code === text;
  showDetected(settings.language ? undefined : outcome.language);
  if (outcome.language) input.highlightAs(language);
  input.mark(problem, findings.slice(0, MAX_FINDINGS));
  output.show(result?.code ?? "", {
    language,
    wraps: tool === "strip" || tool === "minify",
    original: result && showsDiff && !isSame ? text : undefined,
  });
  element("sameness").textContent = isSame ? "No changes" : "";
  for (const id of ["copy", "download"]) element<HTMLButtonElement>(id).disabled = !result?.code;
  showSizes(result?.sizes);
  showProblem(problem);
  listFindings(findings);
  showBusy(false);
}

function showSizes(sizes: Result["sizes"] | undefined): void {
  for (const id of ["before", "after", "gzipped"] as const) {
    element(id).textContent = sizes ? `${sizes[id].toLocaleString("en")} B` : "–";
  }
  const change = sizes ? Math.round((sizes.after / sizes.before - 1) * 100) : 0;
  element("change").textContent =
    change === 0 ? "" : `${change < 0 ? "−" : "+"}${Math.abs(change)}%`;
  element("change").classList.toggle("smaller", change < 0);
}

function showProblem(problem: Problem | undefined): void {
  const place = problem?.place;
  element("problem").hidden = !problem;
  element("problem-text").textContent = problem?.message ?? "";

  const button = element("problem-place");
  button.hidden = !place;
  if (!place) return;
  button.textContent = `Line ${place.line}, column ${place.column}`;
  button.onclick = () => input.moveTo(place);
}

function listFindings(findings: readonly LintMessage[]): void {
  const items = findings.slice(0, MAX_FINDINGS).map((finding, index) => {
    const { line, column, severity, message, rule, why, hint } = finding;
    const button = create(
      "button",
      { className: severity, title: `${why} ${hint}`, onclick: () => input.moveTo(finding) },
      create("b", {}, `${line}:${column} ${severity}`),
      ` ${message} `,
      create("code", {}, rule),
    );
    // The list is one stop for Tab. F8 in the editor goes through all of it.
    if (index > 0) button.tabIndex = -1;
    return create("li", {}, button);
  });
  const rest = findings.length - items.length;
  if (rest > 0) items.push(create("li", { className: "rest" }, `And ${rest} more.`));
  element("findings").replaceChildren(...items);
  element("findings").hidden = items.length === 0;
}

export function connectMoreOptions(): void {
  const [button, options] = [element("more"), element("more-options")];
  button.onclick = () => {
    options.hidden = !options.hidden;
    button.ariaExpanded = String(!options.hidden);
  };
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
