import type { Law } from "../rule.ts";
import { abstractTypesHaveAbstractSupertypes } from "./abstract-types-have-abstract-supertypes.ts";
import { annotationsSuitValueTypes } from "./annotations-suit-value-types.ts";
import { capabilitiesAreNotRepeated } from "./capabilities-are-not-repeated.ts";
import { cardinalitiesAllowSomething } from "./cardinalities-allow-something.ts";
import { concreteAttributesHaveValueTypes } from "./concrete-attributes-have-value-types.ts";
import { concreteRelationsHaveRoles } from "./concrete-relations-have-roles.ts";
import { constraintsAreNotRepeated } from "./constraints-are-not-repeated.ts";
import { hierarchiesHaveNoCycles } from "./hierarchies-have-no-cycles.ts";
import { keysStandAlone } from "./keys-stand-alone.ts";
import { onlyListsAreDistinct } from "./only-lists-are-distinct.ts";
import { ownedAttributesExist } from "./owned-attributes-exist.ts";
import { ownershipsNarrowLimits } from "./ownerships-narrow-limits.ts";
import { playedRolesExist } from "./played-roles-exist.ts";
import { rangesAscend } from "./ranges-ascend.ts";
import { regexesCompile } from "./regexes-compile.ts";
import { relatedAttributesAreOwnedAlike } from "./related-attributes-are-owned-alike.ts";
import { roleNamesAreUnique } from "./role-names-are-unique.ts";
import { specialisedRolesAreInherited } from "./specialised-roles-are-inherited.ts";
import { specialisedRolesStayLists } from "./specialised-roles-stay-lists.ts";
import { subtypesKeepValueTypes } from "./subtypes-keep-value-types.ts";
import { subtypesNarrowLimits } from "./subtypes-narrow-limits.ts";
import { supertypesExist } from "./supertypes-exist.ts";
import { valueTypesAreNotRepeated } from "./value-types-are-not-repeated.ts";
import { valueTypesExist } from "./value-types-exist.ts";
import { valuesAreDistinct } from "./values-are-distinct.ts";

/** What TypeDB requires of types. Where two laws are broken in one place, the first is reported. */
export const LAWS: readonly Law[] = [
  supertypesExist,
  hierarchiesHaveNoCycles,
  valueTypesExist,
  ownedAttributesExist,
  playedRolesExist,
  abstractTypesHaveAbstractSupertypes,
  roleNamesAreUnique,
  specialisedRolesAreInherited,
  specialisedRolesStayLists,
  relatedAttributesAreOwnedAlike,
  onlyListsAreDistinct,
  keysStandAlone,
  cardinalitiesAllowSomething,
  subtypesKeepValueTypes,
  annotationsSuitValueTypes,
  regexesCompile,
  rangesAscend,
  valuesAreDistinct,
  subtypesNarrowLimits,
  ownershipsNarrowLimits,
  concreteAttributesHaveValueTypes,
  concreteRelationsHaveRoles,
  capabilitiesAreNotRepeated,
  valueTypesAreNotRepeated,
  constraintsAreNotRepeated,
];
