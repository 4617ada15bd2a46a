import type { Category } from "../ir/index.ts";

// A category is a set of these, so narrowing is intersection.
const OBJECT_TYPE = 1;
const ATTRIBUTE_TYPE = 2;
const ROLE_TYPE = 4;
const OBJECT = 8;
const ATTRIBUTE = 16;
const VALUE = 32;

const CATEGORIES: Record<Category, { readonly members: number; readonly phrase: string }> = {
  type: { members: OBJECT_TYPE | ATTRIBUTE_TYPE | ROLE_TYPE, phrase: "a type" },
  "thing-type": { members: OBJECT_TYPE | ATTRIBUTE_TYPE, phrase: "an entity, relation or attribute type" },
  "attribute-type": { members: ATTRIBUTE_TYPE, phrase: "an attribute type" },
  "role-type": { members: ROLE_TYPE, phrase: "a role" },
  thing: { members: OBJECT | ATTRIBUTE, phrase: "an instance" },
  object: { members: OBJECT, phrase: "an entity or relation" },
  attribute: { members: ATTRIBUTE, phrase: "an attribute" },
  "attribute-or-value": { members: ATTRIBUTE | VALUE, phrase: "an attribute or value" },
  value: { members: VALUE, phrase: "a plain value" },
};

/** What a variable that belongs to both categories can be, if anything. */
export function narrowCategory(a: Category, b: Category): Category | undefined {
  const shared = CATEGORIES[a].members & CATEGORIES[b].members;
  if (shared === CATEGORIES[a].members) return a;
  if (shared === CATEGORIES[b].members) return b;
  return shared === ATTRIBUTE ? "attribute" : undefined;
}

export function isThingCategory(category: Category): boolean {
  return category === "thing" || category === "object" || category === "attribute";
}

export function isTypeCategory(category: Category): boolean {
  return category.endsWith("type");
}

export function describeCategory(category: Category): string {
  return CATEGORIES[category].phrase;
}
