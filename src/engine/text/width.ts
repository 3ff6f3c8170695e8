const NOT_PLAIN = /[^\x20-\x7f]/;

/** Any character but Latin letters, dashes and quotes, which all take one column. */
const NOT_NARROW = /[^\x20-\x7e\xa0-\u02ff\u2010-\u2027]/;

/** Unicode's East Asian wide and full-width characters, and the emoji that take a skin tone. */
const WIDE_RANGES = String.raw`
\u1100-\u115f\u231a-\u231b\u2329-\u232a\u23e9-\u23ec\u23f0\u23f3\u25fd-\u25fe\u2614-\u2615
\u261d\u2630-\u2637\u2648-\u2653\u267f\u268a-\u268f\u2693\u26a1\u26aa-\u26ab\u26bd-\u26be
\u26c4-\u26c5\u26ce\u26d4\u26ea\u26f2-\u26f3\u26f5\u26f9-\u26fa\u26fd\u2705\u270a-\u270d
\u2728\u274c\u274e\u2753-\u2755\u2757\u2795-\u2797\u27b0\u27bf\u2b1b-\u2b1c\u2b50\u2b55
\u2e80-\u2e99\u2e9b-\u2ef3\u2f00-\u2fd5\u2ff0-\u3029\u302e-\u303e\u3041-\u3096\u309b-\u30ff
\u3105-\u312f\u3131-\u318e\u3190-\u31e5\u31ef-\u321e\u3220-\u3247\u3250-\ua48c\ua490-\ua4c6
\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe52\ufe54-\ufe66\ufe68-\ufe6b
\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{16fe3}\u{16ff0}-\u{16ff6}\u{17000}-\u{18cda}
\u{18cff}-\u{18d20}\u{18d80}-\u{18df2}\u{18e00}-\u{19191}\u{191a0}-\u{191d2}
\u{1aff0}-\u{1aff3}\u{1aff5}-\u{1affb}\u{1affd}-\u{1affe}\u{1b000}-\u{1b128}\u{1b132}
\u{1b150}-\u{1b152}\u{1b155}\u{1b164}-\u{1b168}\u{1b170}-\u{1b2fb}\u{1d300}-\u{1d356}
\u{1d360}-\u{1d376}\u{1f004}\u{1f0cf}\u{1f18e}\u{1f191}-\u{1f19a}\u{1f1ae}
\u{1f200}-\u{1f202}\u{1f210}-\u{1f23b}\u{1f240}-\u{1f248}\u{1f250}-\u{1f251}
\u{1f260}-\u{1f265}\u{1f300}-\u{1f320}\u{1f32d}-\u{1f335}\u{1f337}-\u{1f37c}
\u{1f37e}-\u{1f393}\u{1f3a0}-\u{1f3cc}\u{1f3cf}-\u{1f3d3}\u{1f3e0}-\u{1f3f0}\u{1f3f4}
\u{1f3f8}-\u{1f43e}\u{1f440}\u{1f442}-\u{1f4fc}\u{1f4ff}-\u{1f53d}\u{1f54b}-\u{1f54e}
\u{1f550}-\u{1f567}\u{1f574}-\u{1f575}\u{1f57a}\u{1f590}\u{1f595}-\u{1f596}\u{1f5a4}
\u{1f5fb}-\u{1f64f}\u{1f680}-\u{1f6c5}\u{1f6cc}\u{1f6d0}-\u{1f6d2}\u{1f6d5}-\u{1f6d9}
\u{1f6dc}-\u{1f6df}\u{1f6eb}-\u{1f6ec}\u{1f6f4}-\u{1f6fc}\u{1f7da}\u{1f7e0}-\u{1f7eb}
\u{1f7f0}\u{1f90c}-\u{1f93a}\u{1f93c}-\u{1f945}\u{1f947}-\u{1f9ff}\u{1fa70}-\u{1fa7c}
\u{1fa80}-\u{1fac6}\u{1fac8}\u{1facc}-\u{1fadd}\u{1fadf}-\u{1faeb}\u{1faef}-\u{1fafa}
\u{20000}-\u{2fffd}\u{30000}-\u{3fffd}
`;

const PICTURE = String.raw`(?:\p{EBase}\ufe0f?\p{EMod}|\p{ExtPict}\ufe0f?)`;

/** Several code points that show as one emoji: flags, keycaps, families, skin tones. */
const EMOJI_SEQUENCES = [
  String.raw`\p{RI}\p{RI}`,
  String.raw`\u{1f3f4}[\u{e0020}-\u{e007f}]+`,
  String.raw`[#*\d]\ufe0f?\u20e3`,
  String.raw`${PICTURE}(?:\u200d${PICTURE})+`,
  String.raw`\p{EBase}\ufe0f?\p{EMod}`,
  String.raw`\p{ExtPict}(?<=\p{Emoji})\ufe0f`,
];

let twoColumns: RegExp | undefined;
let noColumn: RegExp | undefined;

/** The columns that `value` takes in a terminal: two for an emoji or an East Asian character. */
export function textWidth(value: string): number {
  if (!NOT_PLAIN.test(value) || !NOT_NARROW.test(value)) return value.length;
  // Built on demand: Unicode properties take a millisecond to compile.
  twoColumns ??= new RegExp(
    `${EMOJI_SEQUENCES.join("|")}|[${WIDE_RANGES.replaceAll("\n", "")}]`,
    "gu",
  );
  noColumn ??= new RegExp(String.raw`[\p{Cc}\p{Mn}\p{Me}]`, "gu");
  return [...value.replace(twoColumns, "..").replace(noColumn, "")].length;
}
