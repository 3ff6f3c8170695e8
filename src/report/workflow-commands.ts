/** The lines of a job's output that GitHub's runner takes as instructions. */
import { randomUUID } from "node:crypto";
import { printableLines } from "../support/terminal.ts";

/** The runner cuts a message here, in UTF-16 units. */
const MAX_MESSAGE_LENGTH = 4096;

export type Properties = Record<string, string | number | undefined>;

export function workflowCommand(name: string, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encode(String(value), /[%:,\p{Cc}]/gu)}`,
  );
  const head = pairs.length > 0 ? `${name} ${pairs.join(",")}` : name;
  return `::${head}::${encode(shorten(printableLines(message)), /[%\n]/g)}\n`;
}

/** Between these two lines the runner obeys nothing, and no file can know the token in advance. */
export function withCommandsOff(text: string): string {
  const token = randomUUID();
  return `::stop-commands::${token}\n${text}${text.endsWith("\n") ? "" : "\n"}::${token}::\n`;
}

/** A section of the log that is closed until it is clicked. */
export function folded(title: string, text: string): string {
  const opening = workflowCommand("group", {}, title);
  return opening + withCommandsOff(text) + workflowCommand("endgroup", {}, "");
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

function shorten(message: string): string {
  if (message.length <= MAX_MESSAGE_LENGTH) return message;
  return `${message.slice(0, MAX_MESSAGE_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
