interface Linked<Type> {
  readonly supertype: Type | undefined;
  readonly subtypes: readonly Type[];
}

/** Nearest first, without the type itself. */
export function supertypesOf<Type extends Linked<Type>>(type: Type): Type[] {
  const supertypes: Type[] = [];
  for (let above = type.supertype; above; above = above.supertype) supertypes.push(above);
  return supertypes;
}

/** At every depth, each before its own subtypes, without the type itself. */
export function subtypesOf<Type extends Linked<Type>>(type: Type): Type[] {
  const subtypes = [...type.subtypes];
  for (const below of subtypes) for (const next of below.subtypes) subtypes.push(next);
  return subtypes;
}

/** True of a type and itself, as TypeQL's `sub` is. */
export function isSubtypeOf<Type extends Linked<Type>>(type: Type, supertype: Type): boolean {
  for (let above: Type | undefined = type; above; above = above.supertype) if (above === supertype) return true;
  return false;
}

/** Climbing this far again is cheaper than keeping or indexing the results. */
export const SHORT_CLIMB = 4;

/**
 * Makes a function whose result for a type builds on its result for the supertype. Results are kept and
 * nothing recurses, so a hierarchy of any depth costs a few steps a type.
 */
export function inheriting<Type extends Linked<Type>, Result>(
  derive: (type: Type, inherited: Result | undefined) => Result,
): (type: Type) => Result {
  const results = new WeakMap<Type, Result>();
  return (type) => {
    let above = type.supertype;
    if (!above) return derive(type, undefined);
    if (!above.supertype) return derive(type, derive(above, undefined));
    const pending: Type[] = [];
    for (; above && !results.has(above); above = above.supertype) pending.push(above);
    let inherited = above && results.get(above);
    for (const next of pending.reverse()) {
      inherited = derive(next, inherited);
      if (pending.length > SHORT_CLIMB) results.set(next, inherited);
    }
    return derive(type, inherited);
  };
}
