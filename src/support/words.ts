/** "1 file", "2 files" */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "12,345 B". `toLocaleString` would load the locale's data first. */
export function countBytes(amount: number): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} B`;
}

/** `printWidth` => `print-width` */
export function toKebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const MOST_LISTED = 10;

/** "a, b and c", "a, b, … and 12 more" */
export function listSome(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  const shown = rest > 1 ? [...names.slice(0, MOST_LISTED), `${rest} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
