import { distinct } from "./collections.ts";

// Builders for the TypeQL that plans and checks are made of. Labels come from checked schemas.

/** The branches must not overlap, because TypeDB repeats an answer that two of them share. */
export function anyOf(branches: readonly string[]): string {
  const unique = branches.length > 1 ? distinct(branches) : branches;
  return unique.length === 1 ? unique.join("") : `${unique.map((branch) => `{ ${branch} }`).join(" or ")};`;
}

/** An instance of exactly one of these types, and not of their subtypes. */
export function isaAny(variable: string, labels: readonly string[]): string {
  return anyOf(labels.map((label) => `${variable} isa! ${label};`));
}

export const labelsOf = (types: readonly { readonly label: string }[]): string[] => types.map(({ label }) => label);

/** One row for each value `$a` of an attribute: all of them, or those that these types own. */
export function valuesQuery(attribute: string, owners?: readonly string[]): string {
  if (!owners) return `match $a isa! ${attribute};`;
  return `match $a isa! ${attribute}; $owner has $a; ${isaAny("$owner", owners)} reduce $owners = count groupby $a;`;
}

/** A write ends in a count, so that it has one answer however much it changes. */
export function bulkWrite(...stages: string[]): string {
  return `${stages.join("\n")}\nreduce $count = count;`;
}
