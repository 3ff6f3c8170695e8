/**
 * GitHub's runner obeys `##[command]` anywhere in a line of a job's output, even inside a JSON
 * string. The escaped spelling parses to the same value.
 */
export function printJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}\n`;
}
