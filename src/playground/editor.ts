/** What the two editors share. Tab is not bound, so it moves the focus as anywhere else. */
import { defaultKeymap } from "@codemirror/commands";
import { syntaxHighlighting } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

export function basicsOf(id: "input" | "output", hint: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(classHighlighter),
    placeholder(hint),
    // The browser's own search sees only the lines that are drawn.
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.contentAttributes.of({ id, "aria-labelledby": `${id}-title` }),
    // A dropped file is opened by the page, and not inserted.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
  ];
}
