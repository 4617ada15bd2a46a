import { isReserved, type Label, type ScopedLabel } from "@typeloom/typeql";
import { labelTaken } from "../declare/declare-type.ts";
import { reserved } from "../declare/merge.ts";
import { roleNamesAreUnique } from "../rules/laws/role-names-are-unique.ts";
import { type CapabilityDeclaration, mapCapabilities, splitRoleLabel } from "../schema/declarations.ts";
import { type Draft, refuse } from "./draft.ts";

// Functions are stored as text and are left as they are, so any that uses an old label fails at the commit.

export function renameType(draft: Draft, label: Label, newLabel: Label): void {
  if (isReserved(newLabel.name)) refuse(newLabel, reserved(newLabel));
  const { declared } = draft.resolve(label);
  const [from, to] = [label.name, newLabel.name];
  const taken = draft.catalog.types.get(to);
  if (taken) refuse(newLabel, labelTaken(taken));

  const follow = (capability: CapabilityDeclaration): CapabilityDeclaration => {
    if (capability.kind === "plays") {
      const { relation, name } = splitRoleLabel(capability.label);
      return relation === from ? { ...capability, label: `${to}:${name}` } : capability;
    }
    const namesType = capability.kind === "sub" || capability.kind === "owns";
    return namesType && capability.label === from ? { ...capability, label: to } : capability;
  };
  draft.change((catalog) =>
    catalog.rewrite((type) => ({ ...mapCapabilities(type, follow), label: type.label === from ? to : type.label })),
  );
  record(draft, from, to);
  for (const role of declared.relates.keys()) record(draft, `${from}:${role}`, `${to}:${role}`);
}

export function renameRole(draft: Draft, label: ScopedLabel, newLabel: Label): void {
  if (isReserved(newLabel.name)) refuse(newLabel, reserved(newLabel));
  const relation = label.scope.name;
  const [from, to] = [label.role.name, newLabel.name];
  const role = draft.schema.role(`${relation}:${from}`);
  if (!role)
    refuse(label, { code: "unknown-role", typedb: "SYR9", message: `There is no role \`${relation}:${from}\`.` });
  if (role.relation.declared.relates.has(to)) {
    refuse(newLabel, {
      code: "duplicate-role",
      typedb: "SVL7",
      message: `\`${relation}\` already has a role \`${to}\`.`,
    });
  }

  const family = draft.family(relation);
  const follow = (holder: string, capability: CapabilityDeclaration): CapabilityDeclaration => {
    if (capability.kind === "plays" && capability.label === role.label)
      return { ...capability, label: `${relation}:${to}` };
    if (capability.kind !== "relates" || !family.has(holder)) return capability;
    if (holder === relation && capability.label === from) return { ...capability, label: to };
    return capability.specialises === from ? { ...capability, specialises: to } : capability;
  };
  draft.change((catalog) =>
    catalog.rewrite((type) => mapCapabilities(type, (capability) => follow(type.label, capability))),
  );
  draft.enforce(newLabel, [roleNamesAreUnique], family);
  record(draft, role.label, `${relation}:${to}`);
}

/** One query may rename the same thing twice, as a swap through a spare label does. */
function record({ renames }: Draft, from: string, to: string): void {
  const [original = from] = [...renames].find(([, current]) => current === from) ?? [];
  renames.set(original, to);
}
