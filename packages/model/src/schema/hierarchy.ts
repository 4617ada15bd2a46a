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
