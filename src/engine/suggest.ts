/** The candidate that `word` is most likely a slip for, if one is close enough. */
export function nearestName(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = simplify(word);
  let nearest: string | undefined;
  let shortest = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const distance = editDistance(wanted, simplify(candidate));
    if (distance < shortest) [nearest, shortest] = [candidate, distance];
  }
  return nearest;
}

/** `dead_code`, `dead-code` and `deadCode` are one name. */
function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

function editDistance(first: string, second: string): number {
  let previous = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (let row = 0; row < first.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < second.length; column++) {
      const replaced = previous[column] + (first[row] === second[column] ? 0 : 1);
      current.push(Math.min(replaced, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[second.length];
}
