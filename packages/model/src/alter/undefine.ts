import type {
  Capability,
  UndefineAnnotation,
  UndefineCapability,
  UndefineQuery,
  UndefineSpecialisation,
  Undefinition,
} from "@typeloom/typeql";
import { isAllowedOn, targetOf } from "../declare/merge.ts";
import { categoryOf } from "../declare/read-annotation.ts";
import { annotationCategory, type SchemaAnnotation } from "../schema/annotation.ts";
import { type CapabilityDeclaration, findCapability, withCapability } from "../schema/declarations.ts";
import type { SchemaType } from "../schema/schema.ts";
import { changeTypeAnnotations } from "./change-annotations.ts";
import { setCapability } from "./change-capability.ts";
import { changeSupertype } from "./change-supertype.ts";
import { unsetValueType } from "./change-value-type.ts";
import { deleteRole, deleteStruct, deleteType } from "./delete.ts";
import { type Draft, notDefined, refuse } from "./draft.ts";
import { undefineFunction } from "./functions.ts";
import { requireDataStillFits } from "./guard-data.ts";

const NOT_DEFINED = { sub: "UEX18", value: "UEX27", relates: "UEX23", owns: "UEX20", plays: "UEX26" };

/** TypeDB takes the smaller parts first, whatever their place in the query. Among equals, the order of the text counts. */
function turnOf(node: Undefinition): number {
  switch (node.kind) {
    case "undefine-function":
      return 0;
    case "undefine-specialisation":
      return 1;
    case "undefine-annotation":
      return node.capability ? 2 : 4;
    case "undefine-capability":
      return 3;
    case "undefine-type":
      return 5;
    case "undefine-struct":
      return 6;
  }
}

export function undefine(draft: Draft, { definitions }: UndefineQuery): void {
  for (const node of definitions.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    if (node.kind === "undefine-specialisation") undefineSpecialisation(draft, node);
    else if (node.kind === "undefine-annotation") undefineAnnotation(draft, node);
    else if (node.kind === "undefine-capability") undefineCapability(draft, node);
    else if (node.kind === "undefine-function") undefineFunction(draft, node.label);
    else if (node.kind === "undefine-struct") deleteStruct(draft, node.label);
    else deleteType(draft, node.label);
  }
}

function undefineSpecialisation(draft: Draft, node: UndefineSpecialisation): void {
  const type = draft.resolve(node.label);
  const role = node.capability.label.name;
  const relates = type.declared.relates.get(role);
  if (!relates || relates.specialises !== node.specialises.name) {
    notDefined(node, "UEX29", `\`${type.label}\` does not declare \`relates ${role} as ${node.specialises.name}\`.`);
  }
  setCapability(draft, node, type, { ...relates, specialises: undefined });
}

function undefineAnnotation(draft: Draft, node: UndefineAnnotation): void {
  const type = draft.resolve(node.label);
  const category = categoryOf(node.category);
  const without = (annotations: readonly SchemaAnnotation[], holder: string, typedb: string) => {
    const kept = annotations.filter((annotation) => annotationCategory(annotation) !== category);
    return kept.length < annotations.length
      ? kept
      : notDefined(node, typedb, `\`${holder}\` does not declare ${category}.`);
  };
  if (!node.capability) {
    changeTypeAnnotations(draft, node, type.declared, without(type.declared.annotations, type.label, "UEX31"));
    return;
  }
  // TypeDB does not look at which value type is named here.
  const capability = (node.capability.kind === "value" && type.declared.value) || declaredAs(type, node.capability);
  const annotations = without(capability.annotations, `${type.label} ${capability.kind} ${capability.label}`, "UEX32");
  setCapability(draft, node, type, { ...capability, annotations });
}

function undefineCapability(draft: Draft, node: UndefineCapability): void {
  const type = draft.resolve(node.label);
  const capability = declaredAs(type, node.capability);
  if (capability.kind === "sub") changeSupertype(draft, node, type, undefined);
  else if (type.kind === "attribute") unsetValueType(draft, node, type);
  else if (capability.kind === "relates") deleteRole(draft, node, `${type.label}:${capability.label}`);
  else {
    draft.put(withCapability(type.declared, capability, undefined));
    requireDataStillFits(draft, node, type.label, "SVL51");
  }
}

/** The type's own declaration of exactly this capability. An inherited one does not count. */
function declaredAs(type: SchemaType, node: Capability): CapabilityDeclaration {
  const target = targetOf(node);
  const list = "list" in node && node.list;
  const capability = isAllowedOn(type.kind, node, refuse)
    ? findCapability(type.declared, node.kind, target)
    : undefined;
  if (capability?.label === target && capability.list === list) return capability;
  const typedb = node.kind === "alias" ? "UEX1" : NOT_DEFINED[node.kind];
  return notDefined(
    node,
    typedb,
    `\`${type.label}\` does not itself declare \`${node.kind} ${target}${list ? "[]" : ""}\`.`,
  );
}
