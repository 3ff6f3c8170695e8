import { history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { LintMessage } from "../engine/javascript/lint/finding.ts";
import { basicsOf } from "./editor.ts";
import { GRAMMARS } from "./highlighting.ts";
import type { LanguageId } from "./languages.ts";
import type { Place, Problem } from "./messages.ts";

/** The text that is worked on, with the syntax error and the findings marked in it. */
export class InputEditor {
  onEdit = () => {};
  private readonly view: EditorView;
  private readonly grammar = new Compartment();
  /** CodeMirror keeps only lines, and `endOfLine: "auto"` asks what was between them. */
  private lineEnding = "\n";

  constructor(parent: Element) {
    const extensions = [
      lintGutter(),
      basicsOf("input", "Paste code, or drop a file here."),
      history(),
      keymap.of([...historyKeymap, { key: "F8", run: nextDiagnostic }]),
      this.grammar.of([]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    const { doc } = this.view.state;
    return doc.sliceString(0, doc.length, this.lineEnding);
  }

  /** Ctrl+Z brings the old text back. */
  replace(text: string): void {
    this.lineEnding = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      annotations: isolateHistory.of("full"),
    });
    this.moveTo({ line: 1, column: 1 });
  }

  moveTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(place) }, scrollIntoView: true });
    this.view.focus();
  }

  highlightAs(language: LanguageId): void {
    if (this.grammar.get(this.view.state) === GRAMMARS[language]) return;
    this.view.dispatch({ effects: this.grammar.reconfigure(GRAMMARS[language]) });
  }

  mark(problem: Problem | undefined, findings: readonly LintMessage[]): void {
    const marks = findings.map((finding): Diagnostic => ({
      from: this.offsetOf(finding),
      to: this.offsetOf({ line: finding.endLine, column: finding.endColumn }),
      severity: finding.severity,
      source: finding.rule,
      message: `${finding.message}\n${finding.why}\n${finding.hint}`,
    }));
    if (problem?.place) {
      const from = this.offsetOf(problem.place);
      const to = this.offsetOf({ ...problem.place, column: problem.place.column + 1 });
      marks.push({ from, to, severity: "error", message: problem.message });
    }
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  private offsetOf({ line, column }: Place): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
