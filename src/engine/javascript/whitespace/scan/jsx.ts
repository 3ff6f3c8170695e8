import { endAfter, endOfMatch } from "./lexemes.ts";
import { skipTrivia } from "../../../text/trivia.ts";

/** Why the reading of a template or an element stopped. */
export enum Stop {
  /** At code in braces. */
  Code,
  End,
  /** At the end of the input. */
  Input,
  /** At something that JSX cannot hold. */
  Mismatch,
}

const NAME = /[\w$.:\x80-\uffff-]*/y;
const NAME_JOINTS = new Set(".:");
const TEXT = /[^<>{}]*/y;
const LENIENT_TEXT = /[^<{]*/y;
const TYPE_ARGUMENT_TEXT = /(?:=>|[^<>])*/y;

interface OpenElement {
  name: string;
  isInTag: boolean;
}

/** Reads the markup of one JSX element with all its children, and pauses at the code in braces. */
export class JsxReader {
  position = 0;
  private readonly elements: OpenElement[] = [];
  private hasShownMarkup = false;

  constructor(
    private readonly text: string,
    /** The input is known not to be TypeScript, so even broken markup is markup. */
    private readonly isLenient: boolean,
  ) {}

  /** Nothing read so far rules out a cast such as `<any>value`. */
  get mayBeCast(): boolean {
    return !this.isLenient && !this.hasShownMarkup;
  }

  readFrom(position: number): Stop {
    this.position = position;
    while (this.position < this.text.length) {
      const stop = this.elements.at(-1)?.isInTag ? this.readInTag() : this.readChild();
      if (stop !== undefined) return stop;
    }
    return Stop.Input;
  }

  private readChild(): Stop | undefined {
    const { text } = this;
    const stop = endOfMatch(LENIENT_TEXT, text, this.position);
    const isValid = endOfMatch(TEXT, text, this.position) === stop;
    this.position = stop + 1;
    // The `>` of `<b>1 > 0</b>` is a slip, and that of `<T>(a) => b` shows that this is no JSX.
    if (!isValid && !this.isLenient && !text.startsWith("</", stop)) return Stop.Mismatch;
    if (stop === text.length) return Stop.Input;
    if (text[stop] === "{") return Stop.Code;

    this.position = skipTrivia(text, this.position);
    if (text[this.position] !== "/") return this.openElement();
    this.position = skipTrivia(text, this.position + 1);
    const name = this.readName();
    if (name !== this.elements.at(-1)?.name && !this.isLenient) return Stop.Mismatch;
    this.position = endAfter(">", text, skipTrivia(text, this.position));
    return this.closeElement();
  }

  private readInTag(): Stop | undefined {
    const { text } = this;
    const start = skipTrivia(text, this.position);
    if (start === text.length) return Stop.Input;
    this.position = start + 1;
    switch (text[start]) {
      case "{":
        return Stop.Code;
      case ">":
        this.elements[this.elements.length - 1].isInTag = false;
        return undefined;
      case "/":
        this.position = endAfter(">", text, skipTrivia(text, this.position));
        return this.closeElement();
      case '"':
      case "'":
        // These strings have no escapes, and may span lines.
        this.position = endAfter(text[start], text, this.position);
        return undefined;
      case "<":
        return this.openElement();
      case "=":
        return undefined;
    }
    this.position = start;
    if (this.readName() !== "") return undefined;
    this.position++;
    return this.isLenient ? undefined : Stop.Mismatch;
  }

  private openElement(): undefined {
    this.elements.push({ name: this.readName(), isInTag: true });
    this.position = skipTrivia(this.text, this.position);
    if (this.text[this.position] === "<") this.skipTypeArguments();
    return undefined;
  }

  private closeElement(): Stop | undefined {
    this.hasShownMarkup = true;
    this.elements.pop();
    return this.elements.length === 0 ? Stop.End : undefined;
  }

  /** Without the space and comments that may stand around the dot or colon of `a . b`. */
  private readName(): string {
    const { text } = this;
    let name = "";
    for (let start = this.position; ;) {
      this.position = endOfMatch(NAME, text, start);
      name += text.slice(start, this.position);
      start = skipTrivia(text, this.position);
      const goesOn = NAME_JOINTS.has(text[this.position - 1]) || NAME_JOINTS.has(text[start]);
      if (start === this.position || !goesOn) return name;
    }
  }

  /** `<List<Item> items={all} />` */
  private skipTypeArguments(): void {
    let depth = 0;
    do {
      depth += this.text[this.position] === "<" ? 1 : -1;
      this.position++;
      if (depth > 0) this.position = endOfMatch(TYPE_ARGUMENT_TEXT, this.text, this.position);
    } while (depth > 0 && this.position < this.text.length);
  }
}
