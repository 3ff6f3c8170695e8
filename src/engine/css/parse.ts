/** Splits a style sheet into statements. */
import { Char } from "../text/char.ts";
import { readFrontMatter } from "../text/front-matter.ts";
import {
  AT_WORD_ENDS,
  BLANKS,
  characterSet,
  isBlank,
  skipBlanks,
  skipBlanksBack,
  skipUntil,
} from "./characters.ts";
import { Scanner } from "./scanner.ts";
import { type Dialect, Kind, type Sheet, Statement } from "./tree.ts";

const PROPERTY_MARKS = characterSet(`${BLANKS}:/#\\`);
/** `.name` and `#name`, but no number and no color. */
const MIXIN_START = /\.(?!\d)|#(?![\da-f]{3}(?:[\da-f]{3})?(?![^\s;}:(]))/iy;
/** Their parameters may start with a colon, which makes a Less variable of any other name. */
const RULES_WITH_SELECTORS = new Set(["page", "nest", "keyframes"]);

/** Made once, because finding the line of each such fault would take quadratic time. */
const NO_STATEMENTS = new Error("The braces hold no statements.");

export function parseSheet(text: string, dialect: Dialect, filepath: string | undefined): Sheet {
  const frontMatter = readFrontMatter(text);
  const parser = new Parser(text, dialect, filepath);
  return { text, frontMatter, statements: parser.parseBlock(frontMatter?.raw.length ?? 0, -1) };
}

class Parser extends Scanner {
  /** After the block that was parsed last. */
  private blockEnd = 0;

  /** Set while a fault only means that a custom property's braces hold no statements. */
  private isTrying = false;

  override fail(reason: string, offset: number): never {
    if (this.isTrying) throw NO_STATEMENTS;
    return super.fail(reason, offset);
  }

  /** `owner` is where the block's statement starts, or -1 for the whole sheet. */
  parseBlock(position: number, owner: number): Statement[] {
    const { text } = this;
    const statements: Statement[] = [];
    while ((position = skipBlanks(text, position)) < text.length) {
      const code = text.charCodeAt(position);
      if (code === Char.CloseBrace) {
        if (owner < 0) this.fail('This "}" closes no block.', position);
        this.blockEnd = position + 1;
        return statements;
      }
      if (code === Char.Semicolon) {
        position++;
        continue;
      }
      const statement = this.parseStatement(position, code);
      statements.push(statement);
      position = statement.end;
    }
    if (owner >= 0) this.fail('This block has no closing "}".', owner);
    return statements;
  }

  private parseStatement(start: number, code: number): Statement {
    const { text } = this;
    const commentEnd = this.endOfComment(start);
    if (commentEnd > start) {
      const comment = new Statement(Kind.Comment, start, commentEnd);
      comment.name = text.slice(start, commentEnd);
      return comment;
    }
    if (code === Char.At && this.endOfInterpolation(start) === start)
      return this.parseAtRule(start);

    const isCustom = code === Char.Minus && text.charCodeAt(start + 1) === Char.Minus;
    const stop = this.scanHead(start, isCustom);
    if (text.charCodeAt(stop) === Char.OpenBrace) return this.parseRule(start, stop);
    const statement = this.endWithoutBlock(Kind.Declaration, start, stop);
    if (this.colon >= 0 && this.readDeclaration(statement, isCustom, stop)) return statement;
    MIXIN_START.lastIndex = start;
    if (this.dialect === "less" && this.colon < 0) {
      statement.name = text.slice(start, skipBlanksBack(text, statement.headEnd));
      statement.kind = MIXIN_START.test(text) ? Kind.MixinCall : Kind.FunctionCall;
      if (statement.kind === Kind.MixinCall || /^each\s*\(/i.test(statement.name)) return statement;
    }
    return this.fail('This is no declaration ("name: value") and no rule ("selector { }").', start);
  }

  /** Without a semicolon, the comments that trail a statement are statements of their own. */
  private endWithoutBlock(kind: Kind, start: number, stop: number): Statement {
    const hasSemicolon = this.text.charCodeAt(stop) === Char.Semicolon;
    const statement = new Statement(kind, start, hasSemicolon ? stop : this.contentEnd);
    if (hasSemicolon) statement.end++;
    return statement;
  }

  private addBlock(statement: Statement, opener: number): Statement {
    statement.headEnd = opener;
    statement.children = this.parseBlock(opener + 1, statement.start);
    statement.end = this.blockEnd;
    return statement;
  }

  private parseRule(start: number, opener: number): Statement {
    if (opener === start) this.fail("This block has no selector.", start);
    const rule = new Statement(Kind.Rule, start, opener);
    if (this.isNestedProperty(opener) && this.splitAtColon(rule)) {
      this.refuseSecondColon();
      rule.kind = Kind.Declaration;
    } else {
      rule.name = this.text.slice(start, skipBlanksBack(this.text, opener));
    }
    return this.addBlock(rule, opener);
  }

  /** `font: 12px { … }` is one in SCSS, while `a:hover { … }` and `font: { … }` are rules. */
  private isNestedProperty(opener: number): boolean {
    const { text, colon } = this;
    if (this.dialect !== "scss" || colon < 0) return false;
    return skipBlanks(text, colon + 1) < opener && !/[a-z#:/-]/i.test(text[colon + 1]);
  }

  private readDeclaration(declaration: Statement, isCustom: boolean, stop: number): boolean {
    const { colon, secondColon } = this;
    if (isCustom && declaration.end === declaration.headEnd) {
      declaration.headEnd = stop;
      declaration.end = stop;
    }
    if (colon === declaration.start && secondColon >= 0) this.colon = secondColon;
    else if (!isCustom) this.refuseSecondColon();
    if (!this.splitAtColon(declaration)) return false;
    if (isCustom && declaration.value.startsWith("{")) this.readCustomBlock(declaration);
    return true;
  }

  private refuseSecondColon(): void {
    if (this.secondColon < 0) return;
    this.fail('A ";" is missing before the name that this ":" follows.', this.secondColon);
  }

  /** False if more than one word precedes the colon. */
  private splitAtColon(declaration: Statement): boolean {
    const { text, colon } = this;
    const { start, headEnd } = declaration;
    const nameEnd = this.endOfProperty(start, colon);
    for (let at = nameEnd; (at = this.skipBlanksAndComments(at)) < colon; at++) {
      if (/\w/.test(text[at])) return false;
    }
    let valueStart = skipBlanks(text, colon + 1);
    // Outside SCSS a `//` comment is a part of the value.
    while (text.startsWith("/*", valueStart))
      valueStart = skipBlanks(text, this.endOfComment(valueStart));
    if (this.dialect === "scss") valueStart = this.skipBlanksAndComments(valueStart);
    const isEmpty = valueStart >= headEnd || text.startsWith("!important", valueStart);
    const betweenEnd = isEmpty ? colon + 1 : valueStart;
    declaration.name = text.slice(start, nameEnd);
    declaration.between = text.slice(nameEnd, betweenEnd);
    declaration.value = text.slice(betweenEnd, headEnd);
    return colon > start;
  }

  private endOfProperty(position: number, colon: number): number {
    const { text } = this;
    while ((position = skipUntil(PROPERTY_MARKS, text, position)) < colon) {
      const code = text.charCodeAt(position);
      if (isBlank(code) || this.endOfComment(position) > position) return position;
      position = Math.max(position + 1, this.endOfInterpolation(position));
    }
    return colon;
  }

  /** `--name: { a: b }` has children, if the braces hold statements and are the whole value. */
  private readCustomBlock(declaration: Statement): void {
    const opener = declaration.headEnd - declaration.value.length;
    const { isTrying } = this;
    this.isTrying = true;
    try {
      const children = this.parseBlock(opener + 1, declaration.start);
      if (skipBlanks(this.text, this.blockEnd) !== declaration.headEnd) return;
      // `{"a": 1}` is JSON for a script to read, which a semicolon would break.
      if (children.some(({ name }) => name.startsWith('"'))) return;
      declaration.children = children;
      declaration.headEnd = opener;
      declaration.value = "";
    } catch (error) {
      if (error !== NO_STATEMENTS) throw error;
    } finally {
      this.isTrying = isTrying;
    }
  }

  private parseAtRule(start: number): Statement {
    const { text } = this;
    const nameEnd = this.endOfAtWord(start + 1);
    if (nameEnd === start + 1) this.fail('This "@" has no name after it.', start);
    const stop = this.scanHead(nameEnd, false);
    const hasBlock = text.charCodeAt(stop) === Char.OpenBrace;
    const rule = hasBlock
      ? new Statement(Kind.AtRule, start, stop)
      : this.endWithoutBlock(Kind.AtRule, start, stop);
    const valueStart = Math.min(skipBlanks(text, nameEnd), rule.headEnd);
    rule.name = text.slice(start + 1, nameEnd);
    rule.between = text.slice(nameEnd, valueStart);
    rule.value = text.slice(valueStart, Math.max(valueStart, skipBlanksBack(text, rule.headEnd)));
    if (this.dialect === "less") this.readVariable(rule, nameEnd);
    return hasBlock ? this.addBlock(rule, stop) : rule;
  }

  private endOfAtWord(position: number): number {
    const { text } = this;
    if (this.dialect !== "scss") return skipUntil(AT_WORD_ENDS, text, position);
    // `@-#{$vendor}-keyframes` is one name.
    for (;;) {
      position = skipUntil(AT_WORD_ENDS, text, position);
      if (text[position] !== "#" && text[position] !== "/") return position;
      if (this.endOfComment(position) > position) return position;
      position = Math.max(position + 1, this.endOfInterpolation(position));
    }
  }

  private readVariable(rule: Statement, nameEnd: number): void {
    const { text } = this;
    let colon = rule.name.indexOf(":");
    if (colon >= 0) {
      colon += rule.start + 1;
      rule.name = text.slice(rule.start + 1, colon);
    } else {
      colon = skipBlanks(text, nameEnd);
      while (text.startsWith("/*", colon)) colon = skipBlanks(text, this.endOfComment(colon));
      if (text.charCodeAt(colon) !== Char.Colon || RULES_WITH_SELECTORS.has(rule.name)) return;
    }
    rule.kind = Kind.Variable;
    rule.between = text.slice(rule.start + 1 + rule.name.length, colon + 1);
    rule.value = text.slice(colon + 1, rule.headEnd);
  }
}
