/** "js" includes JSX. "dts" is a declaration file, where everything is ambient. */
export type Language = "js" | "ts" | "tsx" | "dts" | "json";

const LANGUAGE_OF_EXTENSION = new Map<string, Language>([
  ["js", "js"],
  ["mjs", "js"],
  ["cjs", "js"],
  ["jsx", "js"],
  ["ts", "ts"],
  ["mts", "ts"],
  ["cts", "ts"],
  ["tsx", "tsx"],
  ["json", "json"],
  ["jsonc", "json"],
]);

export function extensionOf(filepath: string): string {
  return /\.([^./\\]+)$/.exec(filepath)?.[1].toLowerCase() ?? "";
}

/** Undefined for a file of another type. */
export function languageOf(filepath: string): Language | undefined {
  const language = LANGUAGE_OF_EXTENSION.get(extensionOf(filepath));
  // TypeScript also reads `styles.d.css.ts` as declarations.
  return language === "ts" && /\.d\.([cm]?ts|[^./\\]+\.ts)$/i.test(filepath) ? "dts" : language;
}

export function isTypeScript(language: Language): boolean {
  return language === "ts" || language === "tsx" || language === "dts";
}
