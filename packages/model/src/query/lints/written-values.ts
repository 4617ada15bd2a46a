import { canCast, castValue, type Diagnostic, printLiteral, type Value } from "@typeloom/typeql";
import { printAnnotation, type ValueAnnotation } from "../../schema/annotation.ts";
import { satisfies } from "../../schema/satisfies.ts";
import type { AttributeType } from "../../schema/schema.ts";
import type { TypeIndex } from "../infer/type-index.ts";
import type { Block, NewThing, TypedQuery, VariableId, Write } from "../ir/index.ts";
import { blocksIn } from "../traverse.ts";

/** TypeDB checks a new attribute's value only when a row reaches it, but the verdict is known beforehand. */
export function* writtenValues(query: TypedQuery, index: TypeIndex): Iterable<Diagnostic> {
  for (const stage of query.stages) {
    if (!("writes" in stage)) continue;
    for (const [position, block] of blocksIn(stage.block).entries()) {
      const write = stage.writes[position];
      if (write) yield* checkWrite(index, block, write);
    }
  }
}

function* checkWrite(index: TypeIndex, block: Block, { things, connections }: Write): Iterable<Diagnostic> {
  const owners = new Map<VariableId, VariableId>();
  for (const connection of connections)
    if (connection.kind === "has") owners.set(connection.attribute, connection.owner);
  const places = new Map(
    block.constraints.flatMap((each) =>
      each.kind === "compare" && each.left.kind === "variable" ? [[each.left.id, each.span] as const] : [],
    ),
  );
  for (const thing of things) {
    const attribute = thing.type.kind === "label" ? index.schema.attributes.get(thing.type.label) : undefined;
    if (!attribute) continue;
    const ownerTypes = [...(block.types.get(owners.get(thing.thing) ?? -1) ?? [])];
    const owns = ownerTypes.length === 1 ? index.findObject(ownerTypes[0] ?? "")?.owns.get(attribute.label) : undefined;
    const message = faultOf(block, thing, attribute, (owns ?? attribute).valueConstraints);
    if (message) yield { code: "unfit-value", severity: "error", message, span: places.get(thing.thing) ?? thing.span };
  }
}

function faultOf(
  block: Block,
  { value }: NewThing,
  { label, valueType }: AttributeType,
  rules: readonly ValueAnnotation[],
): string | undefined {
  const given = value?.kind === "constant" ? value.value.type : value && block.valueTypes.get(value.id);
  if (!given || !valueType) return undefined;
  if (!canCast(given, valueType)) return `\`${label}\` holds \`${valueType}\` values, and this is \`${given}\`.`;
  const constant = value?.kind === "constant" ? castValue(value.value, valueType) : undefined;
  return constant && brokenRule(constant, label, rules);
}

function brokenRule(value: Value, label: string, rules: readonly ValueAnnotation[]): string | undefined {
  const broken = rules.find((rule) => !satisfies(value, rule));
  return broken && `${printLiteral(value)} breaks \`${printAnnotation(broken)}\` of \`${label}\`.`;
}
