import { isValueType } from "@typeloom/typeql";
import { isSubtypeOf } from "../../schema/hierarchy.ts";
import type { GestureOf } from "../gesture.ts";
import { refuse, requireLabel } from "../refusal.ts";
import type { Revision } from "../revision.ts";
import { addCapability, removeCapabilities } from "../text/capabilities.ts";
import { addDefinition } from "../text/definitions.ts";

export function createType(revision: Revision, gesture: Omit<GestureOf<"create-type">, "kind">): void {
  const { typeKind, label, supertype, valueType, file } = gesture;
  requireFreeLabel(revision, label);
  if (supertype !== undefined && revision.type(supertype).kind !== typeKind) refuse(kindMismatch(label, supertype));
  const hasValue = typeKind === "attribute" && valueType !== undefined;
  if (hasValue) requireValueType(revision, valueType);
  const source = `${typeKind} ${label}${supertype ? ` sub ${supertype}` : ""}${hasValue ? `, value ${valueType}` : ""};`;
  addDefinition(revision, typeKind, source, supertype === undefined ? file : revision.pieces(supertype)[0].path);
}

export function setSupertype(revision: Revision, label: string, supertype: string | undefined): void {
  const type = revision.type(label);
  if (supertype !== undefined) {
    const above = revision.type(supertype);
    if (above.kind !== type.kind) refuse(kindMismatch(label, supertype));
    if (above === type) refuse("A type cannot be its own supertype.");
    if (isSubtypeOf(above, type)) refuse(`"${supertype}" is already a subtype of "${label}".`);
  }
  setSingle(revision, label, "sub", supertype);
}

export function setValueType(revision: Revision, label: string, valueType: string | undefined): void {
  if (revision.type(label).kind !== "attribute") refuse(`"${label}" is not an attribute type, so it holds no value.`);
  if (valueType !== undefined) requireValueType(revision, valueType);
  setSingle(revision, label, "value", valueType);
}

/** Sets a capability that a type has at most once, and keeps its annotations. */
export function setSingle(revision: Revision, label: string, kind: "sub" | "value", target: string | undefined): void {
  const written = revision.capabilities(label, (capability) => capability.kind === kind);
  if (target === undefined)
    removeCapabilities(revision, (capability, owner) => owner === label && capability.kind === kind);
  else if (written.length === 0) addCapability(revision, label, kind, `${kind} ${target}`);
  else revision.rewrite(written, (capability) => [{ span: capability.label.span, text: target }]);
}

export function requireFreeLabel(revision: Revision, label: string): void {
  requireLabel(label);
  if (revision.typeDefinitions().some(({ node }) => node.label.name === label)) {
    refuse(`There is already a type named "${label}".`);
  }
}

export function requireValueType(revision: Revision, valueType: string): void {
  if (isValueType(valueType) || revision.schema.structs.has(valueType)) return;
  refuse(`"${valueType}" is neither a value type nor a struct.`);
}

function kindMismatch(label: string, supertype: string): string {
  return `"${label}" and "${supertype}" are different kinds of type, so one cannot be a subtype of the other.`;
}
