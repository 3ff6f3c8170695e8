/** What the namers guess that a choice saves, in bits. `node bench/fit-names.js` fits these. */
export const WEIGHTS = {
  /** For a name that can be copied from earlier text at all. */
  copy: 10,
  /** For each doubling of the text that agrees on one side of it. */
  oneSide: 4,
  /** For the product of the two sides. Agreement on both joins two copies into one. */
  bothSides: 2.4,
  /** Lost for each doubling of the distance to the source. */
  distance: 0.67,
  /** Lost for a source so far back that only brotli can copy from it. */
  beyondGzip: 3,
  /** How many characters around the name have to agree for a copy to be worth making. */
  shortestCopy: 4,
  /** Lost at each mention, for each doubling of the letter's rank. */
  rareLetter: 1,
  /** For copying the first letter of a name of two, against 1 for the last. */
  firstLetter: 1.5,
  /** The chance that two locals will get the same name, where the text around them is the same. */
  agreement: 0.85,
};

export type Weights = typeof WEIGHTS;
