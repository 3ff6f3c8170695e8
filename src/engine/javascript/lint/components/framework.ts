export type Framework = "vue" | "svelte";

/** Undefined for a file that is not a component. The result is also its name in `languages`. */
export function frameworkOf(filepath: string): Framework | undefined {
  return /\.(vue|svelte)$/i.exec(filepath)?.[1].toLowerCase() as Framework | undefined;
}
