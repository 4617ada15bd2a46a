import type { Check } from "../rule.ts";
import { abstractWithoutSubtypes } from "./abstract-without-subtypes.ts";
import { cardinalityOverruled } from "./cardinality-overruled.ts";
import { entityWithoutKey } from "./entity-without-key.ts";
import { holdsNoData } from "./holds-no-data.ts";
import { misreadLiteral } from "./misread-literal.ts";
import { unownedAttribute } from "./unowned-attribute.ts";
import { unplayedRole } from "./unplayed-role.ts";

/** Warnings about what TypeDB accepts but is unlikely to be meant. */
export const SMELLS: readonly Check[] = [
  misreadLiteral,
  cardinalityOverruled,
  holdsNoData,
  unplayedRole,
  unownedAttribute,
  entityWithoutKey,
  abstractWithoutSubtypes,
];
