import { selectAll } from "@codemirror/commands";
import { unifiedMergeView } from "@codemirror/merge";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicsOf } from "./editor.ts";
import { GRAMMARS } from "./highlighting.ts";
import type { LanguageId } from "./languages.ts";

/** The page waits for the diff. After this long it settles for a coarser one. */
const DIFF_TIMEOUT_MS = 300;

const BASICS = [
  basicsOf("output", "The result appears as you type."),
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ inputmode: "none" }),
];

export interface Display {
  language: LanguageId;
  wraps: boolean;
  /** The text to show the changes from. */
  original: string | undefined;
}

export class ResultEditor {
  private readonly view: EditorView;

  constructor(parent: Element) {
    this.view = new EditorView({ parent, extensions: BASICS });
  }

  show(doc: string, { language, wraps, original }: Display): void {
    const { view } = this;
    const extensions: Extension[] = [BASICS, GRAMMARS[language]];
    if (wraps) extensions.push(EditorView.lineWrapping);
    if (original !== undefined) extensions.push(changesFrom(original));
    const position = view.scrollSnapshot();
    view.setState(EditorState.create({ doc, extensions }));
    view.dispatch({ effects: position });
  }

  scrollToTop(): void {
    this.view.scrollDOM.scrollTo(0, 0);
  }

  selectAll(): void {
    selectAll(this.view);
    this.view.focus();
  }
}

function changesFrom(original: string): Extension {
  return unifiedMergeView({
    original,
    mergeControls: false,
    collapseUnchanged: {},
    diffConfig: { timeout: DIFF_TIMEOUT_MS },
  });
}
