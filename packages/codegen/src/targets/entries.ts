/**
 * Visits the entries of plain data that are not undefined. A large bundle prints a hundred thousand of them, and
 * `for…in` is several times as fast as `Object.entries`.
 */
export function forEachEntry<Item = unknown>(
  data: Readonly<Record<string, Item>> | object,
  visit: (item: Item, key: string) => void,
): void {
  for (const key in data) {
    const item = (data as Readonly<Record<string, Item>>)[key];
    if (item !== undefined) visit(item, key);
  }
}
