export interface TextChange {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The one replacement that turns `before` into `after` and leaves their common start and end alone. */
export function smallestChange(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  // A shared document would store half of a surrogate pair as a replacement character.
  if (/[\uD800-\uDBFF]/.test(before[start - 1] ?? "")) start--;
  if (/[\uDC00-\uDFFF]/.test(before[before.length - end] ?? "")) end--;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/** One change for each gap that a formatter resized, so that every cursor stays beside its word. */
export function whitespaceChanges(before: string, after: string): TextChange[] {
  if (before.replace(/\s/g, "") !== after.replace(/\s/g, "")) return [smallestChange(before, after)];
  const gapAt = (text: string, start: number) => {
    let end = start;
    while (/\s/.test(text[end] ?? "")) end++;
    return text.slice(start, end);
  };
  const changes: TextChange[] = [];
  for (let from = 0, next = 0; from <= before.length; from++, next++) {
    const [old, insert] = [gapAt(before, from), gapAt(after, next)];
    if (old !== insert) changes.push({ from, to: from + old.length, insert });
    from += old.length;
    next += insert.length;
  }
  return changes;
}
