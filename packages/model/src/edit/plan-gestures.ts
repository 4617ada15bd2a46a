import type { ProjectTree } from "../project/tree.ts";
import type { Schema } from "../schema/schema.ts";
import type { Gesture } from "./gesture.ts";
import { annotate, document, setDefault, unannotate } from "./gestures/annotations.ts";
import { deleteSite } from "./gestures/delete.ts";
import { setFunction } from "./gestures/functions.ts";
import { addOwns, addPlays, addRole, setList, specialiseRole } from "./gestures/members.ts";
import { extractSupertype, pullUp, pushDown } from "./gestures/refactorings.ts";
import { rename } from "./gestures/rename.ts";
import { createStruct, setField } from "./gestures/structs.ts";
import { createType, setSupertype, setValueType } from "./gestures/types.ts";
import { Refusal } from "./refusal.ts";
import { type EditStep, Revision } from "./revision.ts";

export type GesturePlan =
  | { readonly kind: "planned"; readonly tree: ProjectTree; readonly steps: readonly EditStep[] }
  | { readonly kind: "refused"; readonly reason: string };

export interface GestureOptions {
  /** The last saved schema. A rename records its intent only for a name that is found there. */
  readonly saved?: Schema | undefined;
}

/**
 * Turns gestures into the smallest text edits that carry them out, all of them or none. The result
 * always parses, but it may break a rule of TypeDB, as a relation does until it has a role.
 */
export function planGestures(
  tree: ProjectTree,
  gestures: readonly Gesture[],
  options: GestureOptions = {},
): GesturePlan {
  const revision = new Revision(tree);
  try {
    revision.definitions();
    for (const gesture of gestures) perform(revision, gesture, options);
    return { kind: "planned", tree: revision.tree, steps: revision.steps };
  } catch (error) {
    if (error instanceof Refusal) return { kind: "refused", reason: error.message };
    throw error;
  }
}

type Performers = {
  readonly [Kind in Gesture["kind"]]: (revision: Revision, gesture: Gestures[Kind], options: GestureOptions) => void;
};
type Gestures = { readonly [Kind in Gesture["kind"]]: Gesture & { readonly kind: Kind } };

const PERFORMERS: Performers = {
  "create-type": createType,
  rename: (revision, { site, to }, { saved }) => rename(revision, site, to, saved),
  delete: (revision, { site }) => deleteSite(revision, site),
  "set-supertype": (revision, { label, supertype }) => setSupertype(revision, label, supertype),
  "set-value-type": (revision, { label, valueType }) => setValueType(revision, label, valueType),
  "add-owns": addOwns,
  "add-role": addRole,
  "add-plays": addPlays,
  "specialise-role": specialiseRole,
  "set-list": setList,
  annotate: (revision, { site, annotation }) => annotate(revision, site, annotation),
  unannotate: (revision, { site, category }) => unannotate(revision, site, category),
  document: (revision, { site, text }) => document(revision, site, text),
  "set-default": (revision, { site, literal }) => setDefault(revision, site, literal),
  "create-struct": createStruct,
  "set-field": setField,
  "set-function": setFunction,
  "pull-up": (revision, { label, capability }) => pullUp(revision, label, capability),
  "push-down": (revision, { label, capability }) => pushDown(revision, label, capability),
  "extract-supertype": extractSupertype,
};

function perform<Kind extends Gesture["kind"]>(
  revision: Revision,
  gesture: Gestures[Kind] & { readonly kind: Kind },
  options: GestureOptions,
): void {
  PERFORMERS[gesture.kind as Kind](revision, gesture, options);
}
