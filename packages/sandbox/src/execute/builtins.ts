import { type Described, findAnnotation, type ir, type Schema } from "@typeloom/model";
import type { Value } from "@typeloom/typeql";
import type { Catalog, Definition } from "../catalog/catalog.ts";
import { iidOf } from "../catalog/iid.ts";
import { SandboxError } from "../errors.ts";
import { type Concept, isInstance, type Tuple, valueIn } from "./row.ts";

const METADATA_FUNCTION = /^get_(.*?)_?(doc|all_meta|meta)$/;

const text = (value: string): Value => ({ type: "string", value });

function stringIn(concept: Concept | undefined): string {
  const value = valueIn(concept);
  return value?.type === "string" ? value.value : "";
}

const definitionIn = (concept: Concept | undefined) => (concept?.type === "type" ? concept.definition : undefined);

export function callBuiltin(name: ir.ConceptFunction, args: Tuple, catalog: Catalog): Tuple[] {
  const [first] = args;
  if (name === "iid") return isInstance(first) ? [[text(iidOf(first, catalog))]] : [];
  if (name === "label") return first?.type === "type" ? [[text(first.definition.label)]] : [];

  const [, subject = "", wanted] = METADATA_FUNCTION.exec(name) ?? [];
  const annotations = findSubject(subject, wanted === "meta" ? args.slice(1) : args, catalog.schema)?.annotations;
  if (!annotations) return [];
  // A part of the schema that exists but lacks the annotation gives the empty string.
  if (wanted === "doc") return [[text(findAnnotation(annotations, "doc")?.text ?? "")]];
  const entries = annotations.filter((annotation) => annotation.name === "meta");
  if (wanted === "meta") return [[text(entries.find(({ key }) => key === stringIn(first))?.value ?? "")]];
  return entries.map(({ key, value }) => [text(key), text(value)]);
}

function findSubject(subject: string, [first, second]: Tuple, schema: Schema): Described | undefined {
  const name = stringIn(first);
  switch (subject) {
    case "":
      return definitionIn(first)?.declared;
    case "fun":
      return schema.functions.get(name) ?? unknown("COR28", `function '${name}'`);
    case "struct":
      return schema.structs.get(name) ?? unknown("COR24", `struct '${name}'`);
    case "struct_field":
      return (
        schema.structs.get(name)?.fields.get(stringIn(second)) ??
        unknown("COR25", `field '${stringIn(second)}' in '${name}'`)
      );
    default: {
      const [from, to] = [definitionIn(first), definitionIn(second)];
      return from && to && findCapability(subject, from, to);
    }
  }
}

function findCapability(kind: string, from: Definition, to: Definition): Described | undefined {
  if (from.kind === "role") return undefined;
  if (kind === "sub") return from.supertype?.label === to.label ? from.declared.sub : undefined;
  if (from.kind === "attribute") return undefined;
  if (kind === "owns") return from.owns.get(to.label)?.declared;
  if (kind === "plays") return from.plays.get(to.label)?.declared;
  const relates = from.kind === "relation" && to.kind === "role" ? from.relates.get(to.name) : undefined;
  if (relates?.role.label !== to.label) return undefined;
  // A role that was specialised away is related implicitly, without the annotations of its declaration.
  return relates.specialised ? { ...relates.declared, annotations: [] } : relates.declared;
}

function unknown(code: string, what: string): never {
  throw new SandboxError(code, `The schema has no ${what}.`);
}
