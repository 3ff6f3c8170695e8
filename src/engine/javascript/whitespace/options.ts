import { nearestName } from "../../suggest.ts";

export interface BeautifyOptions {
  /** Picks the language. Without it, JavaScript, JSX and TypeScript are all recognised. */
  filepath?: string;
  /** Spaces for each level, from 0 to 8. */
  indent?: number;
  /** Indents with a tab for each level. */
  useTabs?: boolean;
  /** Puts the opening brace of a block or a class on its own line. */
  braceOnOwnLine?: boolean;
  newlineBeforeLineComment?: boolean;
  newlineBeforeBlockComment?: boolean;
  newlineAfterBlockComment?: boolean;
}

export type BeautifyLayout = Required<Omit<BeautifyOptions, "filepath">>;

export const MAX_INDENT = 8;

export const DEFAULT_BEAUTIFY_LAYOUT: Readonly<BeautifyLayout> = {
  indent: 2,
  useTabs: false,
  braceOnOwnLine: false,
  newlineBeforeLineComment: false,
  newlineBeforeBlockComment: false,
  newlineAfterBlockComment: false,
};

export function isIndent(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_INDENT;
}

/** Fills in the defaults. An unknown option or a wrong value is a TypeError. */
export function resolveLayout(options: BeautifyOptions): BeautifyLayout {
  const layout = { ...DEFAULT_BEAUTIFY_LAYOUT };
  for (const [name, value] of Object.entries(options)) {
    if (name === "filepath" || value === undefined) continue;
    if (!Object.hasOwn(layout, name)) {
      const nearest = nearestName(name, Object.keys(layout));
      const hint = nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
      throw new TypeError(`beautify has no option "${name}".${hint}`);
    }
    if (name === "indent" && !isIndent(value)) {
      throw new TypeError(
        `"indent" must be a whole number from 0 to ${MAX_INDENT}. For tabs, set "useTabs".`,
      );
    }
    if (name !== "indent" && typeof value !== "boolean") {
      throw new TypeError(`"${name}" must be true or false.`);
    }
    Object.assign(layout, { [name]: value });
  }
  return layout;
}
