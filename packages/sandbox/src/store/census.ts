/**
 * What data a database holds, counted by exact type: subtypes are not included. It is all that is
 * needed to tell whether a schema change would strand data. Roles are labelled `relation:role`
 * after the relation type that declares them.
 */
export interface Census {
  instances(type: string): number;
  /** Every pairing of an owner type and an attribute type that the data uses. */
  ownerships(): readonly { readonly owner: string; readonly attribute: string }[];
  /** Every combination of relation type, role and player type that the data uses. */
  links(): readonly { readonly relation: string; readonly role: string; readonly player: string }[];
}
