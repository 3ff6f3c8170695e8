import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

/** Any number with this many digits or fewer survives as a double. */
const SAFE_DIGITS = 15;

export const noLossOfPrecision = defineRule({
  name: "no-loss-of-precision",
  why: "A number keeps about 16 digits, so the program gets another value than the one written.",
  hint: "Write the value that is really stored, or use a BigInt.",
  types: [Type.NumericLiteral],

  node(node, context) {
    const { value, raw } = node;
    if (value === 0 || (raw!.length <= SAFE_DIGITS && value > 1e-300 && value < 1e300)) return;
    if (!isExact(raw!.replaceAll("_", ""), value)) {
      context.report(node, `This number is stored as ${value}.`);
    }
  },
});

function isExact(written: string, value: number): boolean {
  if (value === Infinity) return false;
  if (/^0(?:[box]|[0-7]+$)/i.test(written)) {
    return BigInt(written.replace(/^0(?=\d)/, "0o")) === BigInt(value);
  }
  const [mantissa] = written.split(/e/i);
  // Zeros that end a fraction claim precision; those that end a whole number only give its size.
  const claimed = mantissa.includes(".") ? mantissa.replace(".", "") : mantissa.replace(/0+$/, "");
  const digits = claimed.replace(/^0+/, "");
  if (digits.length > 100) return false;
  return (
    value
      .toExponential(digits.length - 1)
      .split("e")[0]
      .replace(".", "") === digits
  );
}
