import {
  type Capability,
  type DefineQuery,
  isReserved,
  type StructDefinition,
  type TypeDefinition,
} from "@typeloom/typeql";
import { declareStruct } from "../declare/declare-struct.ts";
import { bareType, labelTaken } from "../declare/declare-type.ts";
import {
  isAllowedOn,
  mergeCapability,
  mergeComments,
  mergeTypeAnnotations,
  reserved,
  targetOf,
} from "../declare/merge.ts";
import { fieldTypesExist } from "../rules/laws/field-types-exist.ts";
import { findCapability } from "../schema/declarations.ts";
import { changeTypeAnnotations } from "./change-annotations.ts";
import { setCapability } from "./change-capability.ts";
import { type Draft, refuse } from "./draft.ts";
import { defineFunctions, type Source } from "./functions.ts";

/** TypeDB goes through the whole query once for each of these steps, which is why the order of the text seldom matters. */
export function define(draft: Draft, { definitions }: DefineQuery, source: Source): void {
  const types = definitions.filter((node) => node.kind === "type-definition");
  const eachCapability = (kind: Capability["kind"], adapt = (node: Capability) => node) => {
    for (const type of types) {
      for (const node of type.capabilities) if (node.kind === kind) defineCapability(draft, type, adapt(node));
    }
  };

  defineStructs(
    draft,
    definitions.filter((node) => node.kind === "struct-definition"),
  );
  for (const type of types) createType(draft, type);
  eachCapability("alias");
  eachCapability("value");
  for (const type of types) annotateType(draft, type);
  eachCapability("sub");
  eachCapability("relates", (node) => (node.kind === "relates" ? { ...node, specialises: undefined } : node));
  eachCapability("relates", (node) => ({ ...node, annotations: [], comments: [] }));
  eachCapability("owns");
  eachCapability("plays");
  defineFunctions(
    draft,
    definitions.filter((node) => node.kind === "function-definition"),
    source,
  );
}

function defineStructs(draft: Draft, nodes: readonly StructDefinition[]): void {
  for (const node of nodes) {
    const { name } = node.label;
    draft.change(({ structs }) => structs.set(name, declareStruct(structs.get(name), node, refuse)));
  }
  for (const node of nodes) {
    const struct = draft.catalog.structs.get(node.label.name);
    if (struct) fieldTypesExist(struct, draft.catalog, (_, problem) => refuse(node, problem));
  }
}

function createType(draft: Draft, { typeKind, label }: TypeDefinition): void {
  if (isReserved(label.name)) refuse(label, reserved(label));
  if (!typeKind) return;
  const existing = draft.catalog.types.get(label.name);
  if (!existing) draft.put(bareType(typeKind, label.name));
  else if (existing.kind !== typeKind) refuse(label, labelTaken(existing));
}

function annotateType(draft: Draft, node: TypeDefinition): void {
  const { declared } = draft.resolve(node.label);
  const { comment, metadata } = mergeComments(declared, node);
  const annotations = mergeTypeAnnotations(declared, node.annotations, refuse);
  changeTypeAnnotations(draft, node, { ...declared, comment, metadata }, annotations);
}

function defineCapability(draft: Draft, { label }: TypeDefinition, node: Capability): void {
  const type = draft.resolve(label);
  if (!isAllowedOn(type.kind, node, refuse)) return;
  const existing = findCapability(type.declared, node.kind, targetOf(node));
  setCapability(draft, node, type, mergeCapability(existing, node, refuse));
}
