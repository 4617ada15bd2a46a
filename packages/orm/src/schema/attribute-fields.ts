import { invalid } from "../errors.ts";
import { cardinalityOf, DEFAULT_CARD, type Limit } from "./cardinality.ts";
import type { OwnsDefinition, ValueRules } from "./definition.ts";
import { isA, lineage } from "./hierarchy.ts";
import type { AttributeField, AttributeModel, Model } from "./model.ts";

interface Ownership extends Limit<AttributeModel> {
  readonly definition: OwnsDefinition;
}

export function attributeFields(
  model: Model,
  attributes: ReadonlyMap<string, AttributeModel>,
): Map<string, AttributeField> {
  const ownerships = lineage(model)
    .reverse()
    .flatMap((owner) => ownershipsOf(owner, attributes));
  const owned = [...new Set(ownerships.map(({ target }) => target))];
  const concrete = owned.filter((attribute) => !attribute.abstract);
  const fields = new Map<string, AttributeField>();
  for (const attribute of owned) {
    const { name, label, abstract, valueType } = attribute;
    if (valueType === undefined) continue;
    const definitions = ownerships
      .filter(({ target }) => isA(attribute, target))
      .map(({ definition }) => definition)
      .reverse();
    const nearest = ownerships.findLast(({ target }) => target === attribute)?.definition;
    const sources = [...definitions, ...lineage(attribute).map(({ definition }) => definition)];
    const enforced = definitions.some(({ key, unique }) => key || unique);
    const key = definitions.some(({ key, implicitKey }) => key || implicitKey);
    const { min, max } = cardinalityOf(attribute, ownerships, concrete);
    fields.set(name, {
      name,
      label,
      doc: nearest?.comment ?? nearest?.doc ?? attribute.doc,
      abstract,
      min,
      max,
      attribute,
      valueType,
      key,
      unique: key || enforced,
      implicitKey: key && !enforced,
      default: sources.find((source) => source.default !== undefined)?.default,
      rules: sources.filter(hasRules).map(({ regex, range, values }) => ({ regex, range, values })),
    });
  }
  return fields;
}

function ownershipsOf(owner: Model, attributes: ReadonlyMap<string, AttributeModel>): Ownership[] {
  const ownerships: Ownership[] = [];
  for (const [name, definition] of Object.entries(owner.definition.owns ?? {})) {
    const target = attributes.get(name);
    if (!target) throw invalid(`${owner.name}.owns`, `there is no attribute named "${name}"`);
    const card = definition.key || definition.implicitKey ? ([1, 1] as const) : (definition.card ?? DEFAULT_CARD);
    if (!definition.list) ownerships.push({ target, card, definition });
  }
  return ownerships;
}

function hasRules({ regex, range, values }: ValueRules): boolean {
  return regex !== undefined || range !== undefined || values !== undefined;
}
