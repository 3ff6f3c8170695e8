/** Lints the scripts of a .vue or .svelte file one by one. Places are those in the whole file. */
import { parseSource } from "../../syntax/parse.ts";
import { fixSource } from "../fix.ts";
import { lintSource } from "../lint-source.ts";
import type { LintSettings } from "../settings.ts";
import type { LintFinding } from "../finding.ts";
import type { Rule } from "../rule.ts";
import { findScriptBlocks, type ScriptBlock } from "./blocks.ts";
import type { Framework } from "./framework.ts";
import { describeSurroundings } from "./surroundings.ts";

export interface Component {
  text: string;
  filepath: string;
  framework: Framework;
}

/** Throws a ParseError for a script that does not parse. */
export function lintComponent(
  component: Component,
  settings: LintSettings,
  optIn: readonly Rule[],
): LintFinding[] {
  return findScriptBlocks(component.text, component.framework).flatMap((block) => {
    const { source, surroundings } = open(component, block);
    return lintSource(source, settings, { optIn, surroundings });
  });
}

/** The whole text, after the safe fixes. */
export function fixComponent(
  component: Component,
  settings: LintSettings,
  optIn: readonly Rule[],
  shouldFix: (finding: LintFinding) => boolean,
): string {
  return findScriptBlocks(component.text, component.framework).reduceRight((text, block) => {
    const { source, surroundings } = open(component, block);
    const fixed = fixSource(source, settings, shouldFix, { optIn, surroundings });
    return text.slice(0, block.start) + fixed.slice(block.start) + text.slice(block.end);
  }, component.text);
}

/** The script is parsed where it stands, with blanks for all that is before it. */
function open({ text, filepath, framework }: Component, { start, end, language }: ScriptBlock) {
  const code = text.slice(0, start).replace(/[^\r\n]/g, " ") + text.slice(start, end);
  return {
    source: parseSource(code, { filepath, language, sourceType: "module", tolerant: true }),
    surroundings: describeSurroundings(text.slice(0, start) + text.slice(end), framework),
  };
}
