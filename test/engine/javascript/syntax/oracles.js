import * as acorn from "acorn";
import { parseSync } from "oxc-parser";

/** Where two plain trees first differ, as text. Undefined when they are equal. */
export function firstDifference(ours, theirs, isIgnored = () => false) {
  const pending = [[ours, theirs, "Program"]];
  while (pending.length > 0) {
    const [first, second, place] = pending.pop();
    if (first instanceof RegExp || second instanceof RegExp) continue;
    if (!first || !second || typeof first !== "object" || typeof second !== "object") {
      if (Object.is(first, second)) continue;
      return `${place}: ours is ${first?.type ?? first}, theirs is ${second?.type ?? second}`;
    }
    const owner = first.type ? `${first.type}@${first.start}` : place;
    for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
      if (!isIgnored(first, second, key))
        pending.push([first[key], second[key], `${owner}.${key}`]);
    }
  }
  return undefined;
}

export function differenceFromAcorn(program, code) {
  const options = { ecmaVersion: "latest", sourceType: program.sourceType };
  return firstDifference(program, acorn.parse(code, options));
}

function isUnset(value) {
  return !value || value === "value" || value.length === 0;
}

/** Oxc spells out unset TypeScript fields, and draws some ranges as typescript-eslint does. */
function isOxcConvention(ours, theirs, key) {
  if (isUnset(ours[key]) && isUnset(theirs[key]) && key !== "length") return true;
  if (key === "hashbang" || key === "sourceType" || key === "global") return true;
  if (key === "exportKind" && ours.declaration) return true;
  if (key !== "start" && key !== "end") return false;
  const isDecorated = (ours.declaration ?? ours).decorators?.length > 0;
  return isDecorated || ours.type === "Program" || ours.type === "TemplateElement";
}

export function differenceFromOxc(program, code, filepath) {
  const result = parseSync(filepath, code, { preserveParens: false });
  if (result.errors.length > 0) return `Oxc rejects it: ${result.errors[0].message}`;
  return firstDifference(program, result.program, isOxcConvention);
}
