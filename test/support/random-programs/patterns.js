/** Random destructuring patterns. */
import { expression, iterable } from "./expressions.js";
import { objectLiteral } from "./functions.js";

export const KEYS = ["p", "q", "r"];

/** `nextName` gives each target. `source` makes a value that the pattern can mostly take apart. */
export function pattern(context, nextName) {
  const { dice } = context;
  const inner = context.deeper({ depth: Math.min(context.depth - 1, 1) });
  const element = () => {
    if (context.depth > 1 && dice.chance(12)) {
      const nested = pattern(inner, nextName);
      return `${nested.code} = ${nested.source()}`;
    }
    return dice.chance(35) ? `${nextName()} = ${expression(inner)}` : nextName();
  };
  const withRest = (parts) => (dice.chance(15) ? [...parts, `...${nextName()}`] : parts).join(", ");

  if (dice.chance(45)) {
    const elements = dice.several(0, 3, () => (dice.chance(10) ? "" : element()));
    return { code: `[${withRest(elements)}]`, source: (place = inner) => iterable(place) };
  }
  const key = () => (dice.chance(10) ? `[log("${dice.pick(KEYS)}")]` : dice.pick(KEYS));
  const properties = dice.several(0, 3, () => `${key()}: ${element()}`);
  const source = (place = inner) => {
    if (dice.chance(8)) return expression(place);
    return (dice.chance(60) && place.find("object")?.name) || objectLiteral(place).code;
  };
  return { code: `{ ${withRest(properties)} }`, source };
}
