import type { Label } from "@typeloom/typeql";
import { withCapability } from "../schema/declarations.ts";
import { type At, type Draft, notDefined, refuse } from "./draft.ts";
import { requireDataStillFits, requireNoInstances } from "./guard-data.ts";

/** Takes the type's roles with it, and every `owns` and `plays` that names it. */
export function deleteType(draft: Draft, label: Label): void {
  const type = draft.resolve(label);
  const [subtype] = type.subtypes;
  if (subtype) stillInUse(label, "SVL10", `\`${type.label}\` still has the subtype \`${subtype.label}\`.`);
  requireNoInstances(draft, label, [type.label], "SVL46", "it cannot be undefined");
  for (const role of type.declared.relates.keys()) dropEverywhere(draft, "plays", `${type.label}:${role}`);
  dropEverywhere(draft, "owns", type.label);
  draft.change((catalog) => catalog.delete(type.label));
}

export function deleteRole(draft: Draft, at: At, label: string): void {
  const role = draft.schema.role(label);
  if (!role) notDefined(at, "UEX23", `There is no role \`${label}\`.`);
  const [subtype] = role.subtypes;
  if (subtype) stillInUse(at, "SVL10", `\`${label}\` is still specialised by \`${subtype.label}\`.`);
  draft.put(withCapability(role.relation.declared, role.declared, undefined));
  requireDataStillFits(draft, at, role.relation.label, "SVL46");
  dropEverywhere(draft, "plays", label);
}

export function deleteStruct(draft: Draft, label: Label): void {
  const { name } = label;
  const { structs } = draft.catalog;
  if (!structs.has(name)) notDefined(label, "SYR2", `There is no struct \`${name}\`.`);
  const [attribute] = draft.catalog.mentioning("value", name);
  if (attribute) stillInUse(label, "SVL5", `\`${name}\` is still the value type of \`${attribute}\`.`);
  const holder = [...structs.values()].find(({ fields }) =>
    [...fields.values()].some(({ valueType }) => valueType === name),
  );
  if (holder) stillInUse(label, "SVL6", `\`${name}\` is still the type of a field of \`${holder.name}\`.`);
  draft.change(() => structs.delete(name));
}

function dropEverywhere(draft: Draft, kind: "owns" | "plays", label: string): void {
  for (const holder of [...draft.catalog.mentioning(kind, label)]) {
    const type = draft.catalog.types.get(holder);
    if (type) draft.put(withCapability(type, { kind, label }, undefined));
  }
}

function stillInUse(at: At, typedb: string, message: string): never {
  refuse(at, { code: "still-in-use", typedb, message });
}
