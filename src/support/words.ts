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
