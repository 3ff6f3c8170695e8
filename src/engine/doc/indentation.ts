export interface IndentStyle {
  readonly useTabs: boolean;
  readonly tabWidth: number;
}

/** One level of indentation. It keeps its children, so each is built once per rendering. */
export class Indentation {
  readonly text: string;
  readonly width: number;
  private readonly style: IndentStyle;
  private readonly outer: Indentation | null;
  /** The levels so far, alignments included. With tabs, each turns into a tab under an indent. */
  private readonly depth: number;
  private indented: Indentation | null = null;
  private readonly aligned: Indentation[] = [];

  constructor(style: IndentStyle, outer: Indentation | null = null, text = "", width = 0) {
    this.text = text;
    this.width = width;
    this.style = style;
    this.outer = outer;
    this.depth = outer === null ? 0 : outer.depth + 1;
  }

  indent(): Indentation {
    return (this.indented ??= this.createIndented());
  }

  align(columns: number): Indentation {
    if (columns === 0) return this;
    if (columns === -Infinity) return this.outer?.align(columns) ?? this;
    if (columns < 0) return this.outer ?? this;
    return (this.aligned[columns] ??= this.withSpaces(columns));
  }

  private createIndented(): Indentation {
    const { useTabs, tabWidth } = this.style;
    if (!useTabs) return this.withSpaces(tabWidth);
    const tabs = this.depth + 1;
    return new Indentation(this.style, this, "\t".repeat(tabs), tabs * tabWidth);
  }

  private withSpaces(count: number): Indentation {
    return new Indentation(this.style, this, this.text + " ".repeat(count), this.width + count);
  }
}
