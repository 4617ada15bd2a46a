/** The candidate that `word` is most likely a slip for, if any is near enough. For "did you mean". */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let allowed = Math.min(3, Math.floor((word.length + 1) / 4) + (word.length === 2 ? 1 : 0));
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed || word.length > 256) continue;
    const other = candidate.toLowerCase();
    if (countForeign(other, lower) > allowed) continue;
    const distance = editDistance(lower, other);
    if (distance <= allowed) [best, allowed] = [candidate, distance - 1];
  }
  return best;
}

/** Each character that `word` lacks takes an edit, which rules out most of a large schema cheaply. */
function countForeign(candidate: string, word: string): number {
  let count = 0;
  for (const character of candidate) if (!word.includes(character)) count++;
  return count;
}

/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (above[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoAbove[j - 2] ?? 0) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length] ?? 0;
}
