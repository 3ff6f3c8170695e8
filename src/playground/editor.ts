import { Gutter } from "./gutter.ts";
import { countLineFeeds, PART_LENGTH, splitIntoParts } from "./parts.ts";

/** A text area that shows a long text a part at a time. Selecting all of a part stands for the whole. */
export class Editor {
  readonly area: HTMLTextAreaElement;
  readonly gutter: Gutter;
  onEdit = () => {};
  private readonly pager: HTMLElement;
  private parts = [""];
  private shown = 0;

  constructor(private readonly pane: HTMLElement) {
    const area = (this.area = pane.querySelector("textarea")!);
    this.gutter = new Gutter(area.parentElement!, area);
    this.pager = pane.querySelector(".pager")!;
    const [previous, next] = this.pager.querySelectorAll("button");
    previous.onclick = () => this.turn(-1);
    next.onclick = () => this.turn(1);

    area.addEventListener("beforeinput", (event) => this.interceptLargeEdit(event));
    area.addEventListener("input", () => {
      this.parts[this.shown] = area.value;
      this.onEdit();
    });
    area.oncopy = area.oncut = (event) => this.copyWhole(event);
  }

  get text(): string {
    return this.parts.join("");
  }

  set text(text: string) {
    // As a text area would, so that offsets mean the same in both.
    this.parts = splitIntoParts(text.replace(/\r\n?/g, "\n"));
    this.show(Math.min(this.shown, this.parts.length - 1));
  }

  /** Works as typing would, so that Ctrl+Z brings the old text back, unless that was in parts. */
  type(text: string): void {
    if (this.parts.length > 1) this.text = "";
    this.selectAll();
    document.execCommand(text === "" ? "delete" : "insertText", false, text);
  }

  selectAll(): void {
    this.area.focus();
    this.area.select();
  }

  /** Wrapped lines get no numbers. */
  setWrapping(wraps: boolean): void {
    this.pane.classList.toggle("wraps", wraps);
  }

  /** Puts the caret at `offset`, and scrolls there. */
  moveTo(offset: number): void {
    const line = 1 + countLineFeeds(this.text.slice(0, offset));
    let index = 0;
    while (index < this.parts.length - 1 && offset >= this.parts[index].length) {
      offset -= this.parts[index++].length;
    }
    this.show(index);
    // Gaining the focus is what scrolls sideways to the caret.
    this.area.blur();
    this.area.setSelectionRange(offset, offset);
    this.area.focus();
    this.gutter.scrollTo(line);
  }

  private turn(step: number): void {
    this.show((this.shown + step + this.parts.length) % this.parts.length);
    this.area.scrollTo(0, 0);
  }

  private show(index: number): void {
    const { area, parts, pager } = this;
    this.shown = index;
    // An assignment empties the undo history.
    if (area.value !== parts[index]) area.value = parts[index];
    pager.hidden = parts.length === 1;
    pager.querySelector("span")!.textContent = `Part ${index + 1} of ${parts.length}`;
    this.gutter.countFrom(1 + countLineFeeds(parts.slice(0, index).join("")));
  }

  private get selectsAllParts(): boolean {
    const { selectionStart, selectionEnd, value } = this.area;
    return this.parts.length > 1 && value !== "" && selectionEnd - selectionStart === value.length;
  }

  private interceptLargeEdit(event: InputEvent): void {
    const inserted = event.data ?? "";
    const replacesAll = this.selectsAllParts && !event.inputType.startsWith("history");
    if (!replacesAll && inserted.length <= PART_LENGTH) return;
    event.preventDefault();

    const { text, area } = this;
    const base = this.parts.slice(0, this.shown).join("").length;
    const [start, end] = replacesAll
      ? [0, text.length]
      : [base + area.selectionStart, base + area.selectionEnd];
    this.text = text.slice(0, start) + inserted + text.slice(end);
    this.moveTo(inserted.length > PART_LENGTH ? start : start + inserted.length);
    this.onEdit();
  }

  private copyWhole(event: ClipboardEvent): void {
    if (!this.selectsAllParts) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", this.text);
    if (event.type !== "cut" || this.area.readOnly) return;
    this.text = "";
    this.onEdit();
  }
}
