import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { drawSelection, EditorView, keymap, lineNumbers } from "@codemirror/view";

const keys = keymap.of([...defaultKeymap, ...historyKeymap]);

export const editor = new EditorView({
  parent: globalThis.document.body,
  extensions: [lineNumbers(), history(), drawSelection(), keys],
});
