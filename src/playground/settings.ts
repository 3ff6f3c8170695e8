/** The form: its generated controls, and its values as a job, a link and a reload need them. */
import {
  DEFAULT_FORMAT_OPTIONS,
  FORMAT_OPTION_RULES,
  type FormatOptionRule,
  type FormatOptions,
} from "../engine/text/options.ts";
import { create, element } from "./elements.ts";
import { type LanguageId, LANGUAGES } from "./languages.ts";
import type { Settings } from "./messages.ts";

type Control = HTMLInputElement | HTMLSelectElement;

/** By a control's name, where it differs from how the page opens. */
export type Choices = Record<string, unknown>;

export const form = element<HTMLFormElement>("settings");
const languageList = form.elements.namedItem("language") as HTMLSelectElement;

for (const [id, { label }] of Object.entries(LANGUAGES)) languageList.add(new Option(label, id));

// The list of languages stands for `parser`.
for (const [name, rule] of Object.entries(FORMAT_OPTION_RULES)) {
  if (name === "parser" || form.elements.namedItem(name)) continue;
  const control = createControl(rule, DEFAULT_FORMAT_OPTIONS[name as keyof FormatOptions]);
  control.name = name;
  element("more-options").append(create("label", { title: rule.description }, control, name));
}

const controls = [...form.elements].filter((control): control is Control =>
  control.matches("[name]"),
);
const initial = readValues();

function createControl(rule: FormatOptionRule, value: unknown): Control {
  switch (rule.type) {
    case "boolean":
      return create("input", { type: "checkbox", checked: value === true });
    case "integer": {
      const shown = value === Infinity ? { placeholder: "end" } : { value: String(value) };
      return create("input", { type: "number", min: "0", required: value !== Infinity, ...shown });
    }
    case "choice": {
      const options = rule.choices.map(
        (name) => new Option(name, name, name === value, name === value),
      );
      return create("select", {}, ...options);
    }
  }
}

function readValues(): Record<string, string | number | boolean | undefined> {
  const values: ReturnType<typeof readValues> = {};
  for (const control of controls) {
    const { name, type, value, checked } = control as HTMLInputElement;
    if (type === "checkbox") values[name] = checked;
    else if (type === "number") values[name] = value === "" ? undefined : Number(value);
    else if (type !== "radio" || checked) values[name] = value;
  }
  return values;
}

export function readSettings(): Settings {
  return readValues() as unknown as Settings;
}

export function readChoices(): Choices {
  return Object.fromEntries(
    Object.entries(readValues()).filter(([name, value]) => value !== initial[name]),
  );
}

/** They may come from anybody's link, so a value that no control offers is passed over. */
export function applyChoices(choices: Choices): void {
  for (const values of [initial, choices]) {
    for (const control of controls) {
      if (Object.hasOwn(values, control.name)) setValue(control, values[control.name]);
    }
  }
}

function setValue(control: Control, value: unknown): void {
  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) if (option.value === value) option.selected = true;
  } else if (control.type === "number") {
    control.value = typeof value === "number" ? String(value) : "";
  } else if (control.type === "checkbox") {
    control.checked = value === true;
  } else if (control.value === value) {
    control.checked = true;
  }
}

export function showDetected(language: LanguageId | undefined): void {
  languageList.options[0].text = language ? `Detect: ${LANGUAGES[language].label}` : "Detect";
}

export function showOptionsOf({ tool }: Settings): void {
  for (const part of form.querySelectorAll<HTMLElement>("[data-tool]")) {
    part.hidden = !part.dataset.tool!.includes(tool);
  }
}

/** What is wrong with a number that the chosen tool needs. */
export function describeInvalidNumber(): string | undefined {
  const invalid = controls.find(
    (control) => !control.validity.valid && !control.closest("[data-tool][hidden]"),
  ) as HTMLInputElement | undefined;
  if (!invalid) return undefined;
  const { labels, min, max } = invalid;
  const range = max === "" ? `${min} or more` : `from ${min} to ${max}`;
  return `${labels![0].textContent.trim()} must be a whole number, ${range}.`;
}
