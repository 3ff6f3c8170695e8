/** Turns a tree into the fewest characters that parse back to it, or with `beautify` into readable text. */
import { withDefaults } from "../../../defaults.ts";
import { Type, type Comment, type Program } from "../../syntax/nodes.ts";
import { DEFAULT_OUTPUT_OPTIONS } from "../options.ts";
import { printClosingComments, printComment } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { limitLineLength } from "./line-length.ts";
import { Precedence } from "./precedence.ts";
import { printStatements } from "./statements.ts";
import { Writer, type PrintSettings } from "./writer.ts";

export interface ProgramSettings extends PrintSettings {
  /** The `#!` line of the source. */
  hashbang?: string;
  /** Comments that go before all code. */
  header?: readonly Comment[];
  /** The program is one expression, to be printed without what would make it a statement. */
  isExpression?: boolean;
}

const DEFAULT_SETTINGS = withDefaults<ProgramSettings>({
  ...DEFAULT_OUTPUT_OPTIONS,
  preferredQuote: '"',
  commentText: undefined,
  lineOf: undefined,
  marks: undefined,
  hashbang: undefined,
  header: undefined,
  isExpression: undefined,
});

export function printProgram(program: Program, given: Partial<ProgramSettings> = {}): string {
  const settings = withDefaults(DEFAULT_SETTINGS, given);
  const out = new Writer(settings);
  printTop(out, settings);

  const [first] = program.body;
  if (settings.isExpression && first?.type === Type.ExpressionStatement) {
    printExpression(out, first.expression, Precedence.Sequence);
  } else {
    printStatements(out, program.body, true);
  }
  // With its last semicolon, the output can have another script appended to it.
  out.settle();
  if (program.comments !== null) printClosingComments(out, program);

  const code = out.text.toString();
  if (out.breakPoints === null) return code;
  return limitLineLength(code, out.breakPoints, settings.maxLineLength, settings.marks);
}

function printTop(out: Writer, settings: ProgramSettings): void {
  const { hashbang, shebang, preamble, header = [] } = settings;
  if (hashbang !== undefined && shebang) out.verbatim(`${hashbang}\n`);
  if (preamble !== "") out.verbatim(preamble.endsWith("\n") ? preamble : `${preamble}\n`);
  out.indentLine();
  for (const comment of header) {
    printComment(out, comment);
    out.breakLine();
  }
}
