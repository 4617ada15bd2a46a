import type { Hierarchy } from "./model.ts";

/** The member itself, then its supertypes, nearest first. */
export function lineage<Member extends Hierarchy<Member>>(member: Member): Member[] {
  const members: Member[] = [];
  for (let current: Member | undefined = member; current; current = current.supertype) members.push(current);
  return members;
}

export function rootOf<Member extends Hierarchy<Member>>(member: Member): Member {
  return member.supertype ? rootOf(member.supertype) : member;
}

/** The member itself, then all its subtypes, each before its own. */
export function family<Member extends Hierarchy<Member>>(member: Member): Member[] {
  const members = [member];
  for (const current of members) for (const subtype of current.subtypes) members.push(subtype);
  return members;
}

/** The types of the family that can have instances. */
export function concreteTypes<Member extends Hierarchy<Member>>(member: Member): Member[] {
  return family(member).filter((type) => !type.abstract);
}

export function isA<Member extends Hierarchy<Member>>(member: Member, ancestor: Member): boolean {
  for (let current: Member | undefined = member; current; current = current.supertype) {
    if (current === ancestor) return true;
  }
  return false;
}

/** Drops repeats, and members that are subtypes of others in the list. */
export function mostGeneral<Member extends Hierarchy<Member>>(members: readonly Member[]): readonly Member[] {
  if (members.length < 2) return members;
  const all = new Set(members);
  return [...all].filter((member) => !lineage(member).some((other) => other !== member && all.has(other)));
}
