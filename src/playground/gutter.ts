import { countLineFeeds } from "./parts.ts";

/** The line numbers of a text area, and a mark for one line. Only the numbers in view are drawn. */
export class Gutter {
  private readonly numbers: HTMLElement;
  private readonly mark: HTMLElement;
  private firstLine = 1;
  private lastLine = 1;
  private markedLine: number | undefined;

  constructor(
    private readonly frame: HTMLElement,
    private readonly area: HTMLTextAreaElement,
  ) {
    this.numbers = frame.querySelector("pre")!;
    this.mark = frame.querySelector(".mark")!;
    area.addEventListener("input", () => this.countFrom(this.firstLine));
    area.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(area);
  }

  countFrom(firstLine: number): void {
    this.firstLine = firstLine;
    this.lastLine = firstLine + countLineFeeds(this.area.value);
    this.frame.style.setProperty("--digits", String(Math.max(2, String(this.lastLine).length)));
    this.draw();
  }

  markLine(line: number | undefined): void {
    this.markedLine = line;
    this.draw();
  }

  scrollTo(line: number): void {
    this.area.scrollTop = (line - this.firstLine) * this.lineHeight - this.area.clientHeight / 2;
  }

  private get lineHeight(): number {
    return parseFloat(getComputedStyle(this.area).lineHeight);
  }

  private draw(): void {
    const { lineHeight, markedLine, firstLine, lastLine } = this;
    const { scrollTop, clientHeight } = this.area;
    const offsetOf = (line: number) => `0 ${(line - firstLine) * lineHeight - scrollTop}px`;

    const top = firstLine + Math.max(0, Math.floor(scrollTop / lineHeight) - 1);
    const length = Math.min(lastLine - top + 1, Math.ceil(clientHeight / lineHeight) + 2);
    this.numbers.textContent = Array.from({ length }, (_, index) => top + index).join("\n");
    this.numbers.style.translate = offsetOf(top);

    const isMarked = markedLine !== undefined && markedLine >= firstLine && markedLine <= lastLine;
    this.mark.hidden = !isMarked;
    if (isMarked) this.mark.style.translate = offsetOf(markedLine);
  }
}
