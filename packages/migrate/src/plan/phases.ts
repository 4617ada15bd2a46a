/**
 * The order of a migration. Rules are loosened first and tightened last, and what is new is built before what is
 * old goes, so that data has a valid place at every step. TypeDB checks cardinalities, redundant declarations and
 * functions only at commit, which lets the steps in between ignore them.
 */
export const PHASES = {
  "drop-functions": "Drop the functions that change, or that depend on what does.",
  "copy-renames": "Rename a type by copying its data.",
  loosen: "Lift the constraints and specialisations that change.",
  "rename-types": "Rename a type, keeping its data.",
  prepare: "Declare what the data needs while the schema is in motion.",
  stash: "Set data aside.",
  clear: "Delete data that is in the way.",
  detach: "Take apart the hierarchies that change.",
  "rename-roles": "Rename a role, keeping its links.",
  "release-structs": "Free an attribute from a struct that changes.",
  "drop-structs": "Drop the structs that change.",
  "define-structs": "Define structs.",
  retype: "Set value types.",
  "make-abstract": "Make types abstract.",
  "make-concrete": "Make types concrete.",
  untype: "Remove value types.",
  create: "Add what is new.",
  attach: "Set supertypes.",
  build: "Add what is new.",
  unstash: "Put data back.",
  custom: "A data step of your own.",
  delete: "Delete data that has no place in the new schema.",
  contract: "Remove what is no longer needed.",
  backfill: "Fill in defaults.",
  shelter: "Let subtypes stand alone for a moment.",
  unhook: "Take them out from under an attribute whose constraints change.",
  tighten: "Set the new annotations.",
  rehook: "Put the subtypes back.",
  unshelter: "Let them inherit again.",
  "define-functions": "Define functions.",
} as const;

export type Phase = keyof typeof PHASES;

const ORDER: ReadonlyMap<string, number> = new Map(Object.keys(PHASES).map((phase, index) => [phase, index]));

export function positionOf(phase: Phase): number {
  return ORDER.get(phase) ?? 0;
}
