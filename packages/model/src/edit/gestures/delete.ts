import type { RoleType, SchemaType } from "../../schema/schema.ts";
import type { Site } from "../../schema/site.ts";
import { capabilityLabel, isCapability, type Revision } from "../revision.ts";
import { removeCapabilities } from "../text/capabilities.ts";
import { removeDefinition } from "../text/definitions.ts";
import { rewriteTarget } from "./members.ts";
import { deleteField } from "./structs.ts";
import { setSingle } from "./types.ts";

/** Deletes a part and mends the types that refer to it. Functions and queries are left for their authors. */
export function deleteSite(revision: Revision, site: Site): void {
  revision.parts(site);
  if (site.kind === "struct" && site.field !== undefined) {
    deleteField(revision, site.label, site.field);
    return;
  }
  const roles = rolesOf(revision, site);
  if (site.kind === "type" && site.capability) {
    detachRoles(revision, roles);
    const matches = isCapability(site.capability);
    removeCapabilities(revision, (capability, owner) => owner === site.label && matches(capability));
    return;
  }
  if (site.kind === "type") detachType(revision, revision.type(site.label), roles);
  const kind = `${site.kind}-definition`;
  const pieces = revision.definitions().filter(({ node }) => node.kind === kind && node.label.name === site.label);
  revision.rewrite(pieces, removeDefinition);
}

/** The roles that go when the site goes. */
export function rolesOf({ schema }: Pick<Revision, "schema">, site: Site): RoleType[] {
  if (site.kind !== "type" || (site.capability && site.capability.kind !== "relates")) return [];
  return [...schema.roles.values()].filter(
    (role) => role.relation.label === site.label && (!site.capability || site.capability.label === role.name),
  );
}

function detachType(revision: Revision, type: SchemaType, roles: readonly RoleType[]): void {
  detachRoles(revision, roles);
  for (const subtype of type.subtypes) {
    setSingle(revision, subtype.label, "sub", type.supertype?.label);
    if (type.declared.value && !subtype.declared.value)
      setSingle(revision, subtype.label, "value", type.declared.value.label);
  }
  removeCapabilities(revision, isCapability({ kind: "owns", label: type.label }));
}

function detachRoles(revision: Revision, roles: readonly RoleType[]): void {
  for (const role of roles) {
    for (const { relation, name } of role.subtypes) {
      rewriteTarget(revision, relation.label, "relates", name, { specialises: role.supertype?.name });
    }
  }
  const labels = new Set(roles.map((role) => role.label));
  removeCapabilities(revision, (capability) => capability.kind === "plays" && labels.has(capabilityLabel(capability)));
}
