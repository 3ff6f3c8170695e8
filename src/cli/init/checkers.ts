/** The well-known tools that change none of the files that they check. */
import { readCall } from "./hook/script.ts";

const CHECKERS =
  `tsc tsgo tsc-files vue-tsc svelte-check flow vitest jest mocha ava eslint eslint_d oxlint
  stylelint tslint xo standard markdownlint markdownlint-cli2 textlint htmlhint secretlint gitleaks
  trufflehog detect-secrets-hook cspell shellcheck yamllint actionlint hadolint knip publint ls-lint`.split(
    /\s+/,
  );

/** Those that are checkers under some of their commands only. */
const CHECKING_COMMAND =
  /^(biome (check|lint|ci)|next lint|ng (lint|test)|astro check|react-scripts test)\b/;

/** With one of these, even a checker writes: fixes, or snapshots. */
const WRITING_FLAG = /(^|\s)(--(fix|write|apply|update|unsafe)\S*|-u)(\s|$)/;

export function isChecker(command: string): boolean {
  const inner = /^(?:ba)?sh -c (["']?)([^;&|]*)\1$/.exec(command)?.[2] ?? command;
  const { program, rest } = readCall(inner);
  const isKnown = CHECKERS.includes(program) || CHECKING_COMMAND.test(`${program} ${rest}`);
  return (
    isKnown && !WRITING_FLAG.test(rest) && !(program === "markdownlint" && /(^|\s)-f\b/.test(rest))
  );
}
