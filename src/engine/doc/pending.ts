import type { Doc } from "./doc.ts";
import type { Indentation } from "./indentation.ts";

/** The documents that remain to be rendered, last first, as parallel arrays that are reused. */
export class PendingDocs {
  size = 0;
  readonly docs: Doc[] = [];
  /** For a list or a fill, the index of its next part. */
  readonly positions: number[] = [];
  readonly flat: boolean[] = [];
  readonly indentations: Indentation[] = [];

  push(doc: Doc, position: number, isFlat: boolean, indentation: Indentation): void {
    const top = this.size++;
    this.docs[top] = doc;
    this.positions[top] = position;
    this.flat[top] = isFlat;
    this.indentations[top] = indentation;
  }
}
