/** A text area with line numbers and a mark for one line. Only the numbers in view are drawn. */
export class Editor {
  private readonly frame: HTMLElement;
  private readonly numbers: HTMLElement;
  private readonly mark: HTMLElement;
  private lineCount = 1;
  private markedLine: number | undefined;

  constructor(readonly area: HTMLTextAreaElement) {
    this.frame = area.parentElement!;
    this.numbers = this.frame.querySelector("pre")!;
    this.mark = this.frame.querySelector(".mark")!;
    area.addEventListener("input", () => this.countLines());
    area.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(area);
  }

  get text(): string {
    return this.area.value;
  }

  set text(text: string) {
    this.area.value = text;
    this.countLines();
  }

  /** Wrapped lines get no numbers. */
  setWrapping(wraps: boolean): void {
    this.frame.classList.toggle("wraps", wraps);
  }

  markLine(line: number | undefined): void {
    this.markedLine = line;
    this.draw();
  }

  /** Puts the caret at `offset`, which is on `line`, and scrolls there. */
  moveTo(offset: number, line: number): void {
    const { area } = this;
    area.setSelectionRange(offset, offset);
    area.focus();
    area.scrollTop = line * this.lineHeight - area.clientHeight / 2;
  }

  private get lineHeight(): number {
    return parseFloat(getComputedStyle(this.area).lineHeight);
  }

  private countLines(): void {
    this.lineCount = this.text.split("\n").length;
    this.frame.style.setProperty("--digits", String(Math.max(2, String(this.lineCount).length)));
    this.draw();
  }

  private draw(): void {
    const { lineHeight, markedLine } = this;
    const { scrollTop, clientHeight } = this.area;
    const offsetOf = (line: number) => `0 ${(line - 1) * lineHeight - scrollTop}px`;

    const first = Math.max(1, Math.floor(scrollTop / lineHeight));
    const length = Math.min(this.lineCount - first + 1, Math.ceil(clientHeight / lineHeight) + 2);
    this.numbers.textContent = Array.from({ length }, (_, index) => first + index).join("\n");
    this.numbers.style.translate = offsetOf(first);

    this.mark.hidden = markedLine === undefined;
    if (markedLine !== undefined) this.mark.style.translate = offsetOf(markedLine);
  }
}
