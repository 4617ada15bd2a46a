/**
 * A prototype with a getter for each entry. An object made from it builds a member on first use and keeps it,
 * so neither a client nor a transaction pays for the thousands of types that it never touches.
 */
export function lazyMembers<Source, Holder extends object>(
  sources: ReadonlyMap<string, Source>,
  build: (source: Source, holder: Holder) => unknown,
): object {
  const prototype = {};
  for (const [name, source] of sources) {
    Object.defineProperty(prototype, name, {
      enumerable: true,
      get(this: Holder) {
        const value = build(source, this);
        Object.defineProperty(this, name, { value, enumerable: true });
        return value;
      },
    });
  }
  return prototype;
}
