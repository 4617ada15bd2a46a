import { type Capability, textOf } from "@typeloom/typeql";
import { sameAnnotation } from "../../schema/annotation.ts";
import { type CapabilityDeclaration, capabilitiesOf } from "../../schema/declarations.ts";
import { subtypesOf } from "../../schema/hierarchy.ts";
import type { SchemaType } from "../../schema/schema.ts";
import type { CapabilityRef, GestureOf } from "../gesture.ts";
import { refuse } from "../refusal.ts";
import { capabilityLabel, isCapability, type Revision } from "../revision.ts";
import { addCapability, removeCapabilities } from "../text/capabilities.ts";
import { insertComments, ownComments } from "../text/comments.ts";
import { annotate } from "./annotations.ts";
import { rescopeRole } from "./references.ts";
import { createType, setSingle } from "./types.ts";

/** Moves a capability to the supertype. Other subtypes lose their equal declarations, which TypeDB would refuse. */
export function pullUp(revision: Revision, label: string, ref: CapabilityRef): void {
  const type = revision.type(label);
  const moved = movable(type, ref);
  const supertype: SchemaType = type.supertype ?? refuse(`"${label}" has no supertype.`);
  if (declarationIn(supertype, ref)) refuse(`"${supertype.label}" already ${ref.kind} "${ref.label}".`);
  if (moved.specialises) refuse(`"${ref.label}" specialises an inherited role, so it cannot move up.`);
  const covered = subtypesOf<SchemaType>(supertype)
    .filter((other) => isCoveredBy(declarationIn(other, ref), moved))
    .map((other) => other.label);
  copyCapability(revision, label, ref, supertype.label);
  removeFrom(revision, covered, ref);
  if (ref.kind === "relates") mergeRoles(revision, ref.label, covered, supertype.label);
}

/** A type that played the role in several of the relations now plays it once. */
function mergeRoles(revision: Revision, role: string, relations: readonly string[], to: string): void {
  const played = new Map<string, string>();
  const repeats = (capability: Capability, owner: string) => {
    const label = capabilityLabel(capability);
    if (capability.kind !== "plays" || !relations.some((relation) => label === `${relation}:${role}`)) return false;
    if (!played.has(owner)) played.set(owner, label);
    return played.get(owner) !== label;
  };
  removeCapabilities(revision, repeats);
  rescopeRole(revision, role, relations, to);
}

export function pushDown(revision: Revision, label: string, ref: CapabilityRef): void {
  const type = revision.type(label);
  movable(type, ref);
  if (type.subtypes.length === 0) refuse(`"${label}" has no subtypes.`);
  const role = ref.kind === "relates" ? revision.schema.roles.get(`${label}:${ref.label}`) : undefined;
  if (role?.subtypes.length) refuse(`"${ref.label}" is specialised by a subtype, so it cannot move down.`);
  const heirs = type.subtypes.filter((subtype) => !declarationIn(subtype, ref)).map((subtype) => subtype.label);
  for (const heir of heirs) copyCapability(revision, label, ref, heir);
  removeFrom(revision, [label], ref);
  const [first, ...others] = heirs;
  if (!role || first === undefined) return;
  rescopeRole(revision, ref.label, [label], first);
  for (const player of role.players.filter((other) => other.declared.plays.has(role.label))) {
    for (const heir of others) addCapability(revision, player.label, "plays", `plays ${heir}:${ref.label}`);
  }
}

/** Gives siblings a new abstract supertype, and moves up whatever they all declare alike. */
export function extractSupertype(revision: Revision, { label, subtypes }: GestureOf<"extract-supertype">): void {
  const types = subtypes.map((subtype) => revision.type(subtype));
  const first = types[0] ?? refuse("Choose at least one type.");
  if (types.some((type) => type.kind !== first.kind || type.supertype !== first.supertype)) {
    refuse("Choose types of one kind that have the same supertype, or none.");
  }
  const shared = capabilitiesOf(first.declared).filter(
    (capability) =>
      types.length > 1 &&
      isMember(capability) &&
      !capability.specialises &&
      types.every((type) => isSame(declarationIn(type, capability), capability)),
  );
  const file = revision.pieces(first.label)[0].path;
  createType(revision, { typeKind: first.kind, label, supertype: first.supertype?.label, file });
  // TypeDB allows an abstract type only under an abstract supertype.
  if (first.supertype?.abstract ?? true) annotate(revision, { kind: "type", label }, "@abstract");
  for (const type of types) setSingle(revision, type.label, "sub", label);
  for (const capability of shared) pullUp(revision, first.label, capability);
}

function isMember({ kind }: CapabilityRef): boolean {
  return kind === "owns" || kind === "plays" || kind === "relates";
}

function declarationIn(type: SchemaType, ref: CapabilityRef): CapabilityDeclaration | undefined {
  return capabilitiesOf(type.declared).find(({ kind, label }) => kind === ref.kind && label === ref.label);
}

function movable(type: SchemaType, ref: CapabilityRef): CapabilityDeclaration {
  const declaration = isMember(ref) ? declarationIn(type, ref) : undefined;
  return declaration ?? refuse(`"${type.label}" declares no attribute or role "${ref.label}".`);
}

/** Whether `declaration` says nothing that `other` does not. */
function isCoveredBy(declaration: CapabilityDeclaration | undefined, other: CapabilityDeclaration): boolean {
  if (declaration?.list !== other.list || declaration.specialises !== other.specialises) return false;
  return declaration.annotations.every((mine) => other.annotations.some((theirs) => sameAnnotation(mine, theirs)));
}

function isSame(a: CapabilityDeclaration | undefined, b: CapabilityDeclaration): boolean {
  return a !== undefined && isCoveredBy(a, b) && isCoveredBy(b, a);
}

function copyCapability(revision: Revision, from: string, ref: CapabilityRef, to: string): void {
  const siblings = revision.capabilities(from, () => true);
  const written = siblings.filter(({ node }) => isCapability(ref)(node));
  const [source] = written.toSorted((a, b) => b.node.annotations.length - a.node.annotations.length);
  if (!source) return;
  addCapability(revision, to, ref.kind, textOf(source.text, source.node.span));
  const comments = ownComments(source.text, source.node, siblings[siblings.indexOf(source) + 1]?.node);
  const lines = comments.map((comment) => comment.text);
  revision.rewrite(revision.capabilities(to, isCapability(ref)), (node, text) => insertComments(text, node, lines));
}

function removeFrom(revision: Revision, owners: readonly string[], ref: CapabilityRef): void {
  removeCapabilities(revision, (capability, owner) => owners.includes(owner) && isCapability(ref)(capability));
}
