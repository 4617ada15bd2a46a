import type { AttributePath, Filter, Reference, Test } from "./nodes.ts";

// Constructors that fold constants away. TypeQL has no `true` or `false` pattern, and it refuses a
// pattern that no type can satisfy, so neither may be left inside a filter.

export const ALWAYS: Filter = { kind: "and", filters: [] };
export const NEVER: Filter = { kind: "or", filters: [] };

export function allOf(filters: readonly Filter[]): Filter {
  return filters.includes(NEVER) ? NEVER : join("and", filters, ALWAYS);
}

export function anyOf(filters: readonly Filter[]): Filter {
  return filters.includes(ALWAYS) ? ALWAYS : join("or", filters, NEVER);
}

function join(kind: "and" | "or", filters: readonly Filter[], empty: Filter): Filter {
  const flat = filters.flatMap((filter) => (filter.kind === kind ? filter.filters : [filter]));
  return flat.length > 1 ? { kind, filters: flat } : (flat[0] ?? empty);
}

export function not(filter: Filter): Filter {
  if (filter === ALWAYS) return NEVER;
  return filter === NEVER ? ALWAYS : { kind: "not", filter };
}

export function has({ via, field }: AttributePath, tests: readonly Test[] = []): Filter {
  if (tests.some(({ values }) => values.length === 0)) return NEVER;
  const filter: Filter = { kind: "has", field, tests };
  return via ? { kind: "player", role: via, filter } : filter;
}

/** Holds for the referenced instance alone. */
export function isReferenced(reference: Reference): Filter {
  return allOf([
    anyOf(reference.scope.map((model) => ({ kind: "type", model, exact: false }))),
    reference.kind === "iid"
      ? { kind: "iid", iid: reference.iid }
      : has({ field: reference.field }, [{ comparator: "==", values: [reference.value] }]),
  ]);
}
