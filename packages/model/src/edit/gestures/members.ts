import type { ObjectType, RelationType } from "../../schema/schema.ts";
import type { GestureOf } from "../gesture.ts";
import { refuse, requireLabel } from "../refusal.ts";
import type { Revision } from "../revision.ts";
import { addCapability } from "../text/capabilities.ts";
import { skipTrivia } from "../text/lines.ts";
import { createType } from "./types.ts";

export function objectType(revision: Revision, label: string): ObjectType {
  const type = revision.type(label);
  return type.kind === "attribute"
    ? refuse(`"${label}" is an attribute type, so it cannot own or play anything.`)
    : type;
}

function relationType(revision: Revision, label: string): RelationType {
  const type = revision.type(label);
  return type.kind === "relation" ? type : refuse(`"${label}" is not a relation, so it has no roles.`);
}

/** An inherited attribute may be declared again, which is how a subtype narrows it. */
export function addOwns(revision: Revision, { label, attribute, valueType }: GestureOf<"add-owns">): void {
  if (objectType(revision, label).declared.owns.has(attribute)) refuse(`"${label}" already owns "${attribute}".`);
  const existing = revision.schema.types.get(attribute);
  if (existing && existing.kind !== "attribute") refuse(`"${attribute}" is not an attribute type.`);
  if (!existing) {
    const { path } = revision.pieces(label)[0];
    const attributes = revision.typeDefinitions().filter(({ node }) => node.typeKind === "attribute");
    const staysHere = attributes.length === 0 || attributes.some((found) => found.path === path);
    createType(revision, { typeKind: "attribute", label: attribute, valueType, file: staysHere ? path : undefined });
  }
  addCapability(revision, label, "owns", `owns ${attribute}`);
}

export function addRole(revision: Revision, { label, role }: GestureOf<"add-role">): void {
  requireFreeRole(revision, label, role);
  addCapability(revision, label, "relates", `relates ${role}`);
}

export function requireFreeRole(revision: Revision, label: string, role: string): void {
  requireLabel(role);
  if (relationType(revision, label).relates.has(role)) refuse(`"${label}" already has a role named "${role}".`);
}

/** A role may be named through a relation that inherits it. TypeDB wants the one that declares it. */
export function addPlays(revision: Revision, { label, role }: GestureOf<"add-plays">): void {
  const [relation = "", name = ""] = role.split(":");
  const declared =
    relationType(revision, relation).relates.get(name)?.role.label ?? refuse(`There is no role "${role}".`);
  if (objectType(revision, label).plays.has(declared)) refuse(`"${label}" already plays "${declared}".`);
  addCapability(revision, label, "plays", `plays ${declared}`);
}

export function specialiseRole(revision: Revision, { label, role, specialises }: GestureOf<"specialise-role">): void {
  if (specialises !== undefined && !relationType(revision, label).supertype?.relates.has(specialises)) {
    refuse(`"${label}" inherits no role named "${specialises}".`);
  }
  rewriteTarget(revision, label, "relates", role, { specialises });
}

export function setList(revision: Revision, { label, capability, list }: GestureOf<"set-list">): void {
  if (capability.kind !== "owns" && capability.kind !== "relates") refuse("Only attributes and roles can be lists.");
  rewriteTarget(revision, label, capability.kind, capability.label, { list });
}

/** Rewrites what stands between a capability's label and its annotations: `[]` and `as role`. */
export function rewriteTarget(
  revision: Revision,
  label: string,
  kind: "owns" | "relates",
  target: string,
  change: { readonly list?: boolean; readonly specialises?: string | undefined },
): void {
  revision.rewrite(revision.parts({ kind: "type", label, capability: { kind, label: target } }), (node, text) => {
    if (node.kind !== "owns" && node.kind !== "relates") return [];
    const parent = node.kind === "relates" ? node.specialises : undefined;
    const { list, specialises } = { list: node.list, specialises: parent?.name, ...change };
    const lastLabel = (parent ?? node.label).span.end;
    const end = node.list ? skipTrivia(text, skipTrivia(text, lastLabel) + 1) + 1 : lastLabel;
    const brackets = list ? "[]" : "";
    return [
      {
        span: { start: node.label.span.end, end },
        text: brackets + (specialises ? ` as ${specialises}${brackets}` : ""),
      },
    ];
  });
}
