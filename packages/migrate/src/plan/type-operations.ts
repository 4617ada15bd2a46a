import { flatMap } from "../collections.ts";
import type { Pairing } from "../compare/pairing.ts";
import { layOut } from "./layout.ts";
import { abstractnessOperations } from "./moves/abstractness.ts";
import { additionOperations } from "./moves/additions.ts";
import { annotationOperations } from "./moves/annotations.ts";
import { attributeDataOperations } from "./moves/attribute-data.ts";
import { emptiedRelationOperations } from "./moves/emptied-relations.ts";
import { pinOperations } from "./moves/pins.ts";
import { removalOperations } from "./moves/removals.ts";
import { renameOperations } from "./moves/renames.ts";
import { roleDataOperations } from "./moves/role-data.ts";
import { specialisationOperations } from "./moves/specialisations.ts";
import { structOperations } from "./moves/structs.ts";
import { unhookOperations } from "./moves/unhooking.ts";
import { valueTypeOperations } from "./moves/value-types.ts";
import type { Operation } from "./operation.ts";

const MOVES = [
  renameOperations,
  additionOperations,
  removalOperations,
  pinOperations,
  specialisationOperations,
  abstractnessOperations,
  valueTypeOperations,
  annotationOperations,
  unhookOperations,
  attributeDataOperations,
  roleDataOperations,
  emptiedRelationOperations,
];

/** Everything that takes the types, the structs and their data from one schema to the other, in no order. */
export function typeOperations(pairing: Pairing): Operation[] {
  const layout = layOut(pairing);
  return [...structOperations(pairing), ...flatMap(MOVES, (move) => move(layout))];
}
