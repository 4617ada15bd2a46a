/** What data a database holds, by exact type. It is all that is needed to tell whether a change would strand any. */
export interface Census {
  instances(type: string): number;
  /** Every pairing of an owner type and an attribute type that the data uses. */
  ownerships(): readonly { readonly owner: string; readonly attribute: string }[];
  /** Every combination of relation type, `relation:role` and player type that the data uses. */
  links(): readonly { readonly relation: string; readonly role: string; readonly player: string }[];
}

export const NO_DATA: Census = { instances: () => 0, ownerships: () => [], links: () => [] };

/** The same data under new labels. `renames` goes from old to new, for types and for roles. */
export function renamedCensus(census: Census, renames: ReadonlyMap<string, string>): Census {
  if (renames.size === 0) return census;
  const now = (label: string) => renames.get(label) ?? label;
  const originals = new Map([...renames].map(([from, to]) => [to, from]));
  return {
    instances: (type) => census.instances(originals.get(type) ?? type),
    ownerships: () =>
      census.ownerships().map(({ owner, attribute }) => ({ owner: now(owner), attribute: now(attribute) })),
    links: () =>
      census.links().map((link) => ({ relation: now(link.relation), role: now(link.role), player: now(link.player) })),
  };
}
