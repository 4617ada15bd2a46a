import { invalid } from "../errors.ts";
import type { ValueType } from "../values/value-types.ts";
import { cardinalityOf, DEFAULT_CARD, type Limit } from "./cardinality.ts";
import type { Card, OwnsDefinition, ValueRules } from "./definition.ts";
import { isA, lineage, rootOf } from "./hierarchy.ts";
import type { AttributeField, AttributeModel, Model } from "./model.ts";
import { forEachNamed } from "./names.ts";

export interface Ownership extends Limit<AttributeModel> {
  readonly definition: OwnsDefinition;
}

const KEY_CARD: Card = [1, 1];

/** The `owns` that a type declares itself. */
export function ownershipsOf(owner: Model, attributes: ReadonlyMap<string, AttributeModel>): Ownership[] {
  const ownerships: Ownership[] = [];
  forEachNamed(owner.definition.owns, (definition, name) => {
    const target = attributes.get(name);
    if (!target) throw invalid(`${owner.name}.owns`, `there is no attribute named "${name}"`);
    const card = definition.key || definition.implicitKey ? KEY_CARD : (definition.card ?? DEFAULT_CARD);
    if (!definition.list) ownerships.push({ target, card, definition });
  });
  return ownerships;
}

/**
 * `all` has the inherited ownerships, then the `declared` ones. An ownership bears only on the attributes of its own
 * hierarchy, so the other fields are the supertype's, which must be resolved already.
 */
export function attributeFields(
  model: Model,
  declared: readonly Ownership[],
  all: readonly Ownership[],
): ReadonlyMap<string, AttributeField> {
  const fields = new Map<string, AttributeField>();
  for (const { target } of all) {
    const root = rootOf(target);
    const isRelated = (other: Ownership) => rootOf(other.target) === root;
    const inherited = declared.some(isRelated) ? undefined : model.supertype?.attributes.get(target.name);
    if (target.valueType)
      fields.set(target.name, inherited ?? fieldOf(target, target.valueType, all.filter(isRelated)));
  }
  return fields;
}

function fieldOf(attribute: AttributeModel, valueType: ValueType, ownerships: readonly Ownership[]): AttributeField {
  const concrete: AttributeModel[] = [];
  /** What says anything about the field's values, nearest first. */
  const sources: OwnsDefinition[] = lineage(attribute).map(({ definition }) => definition);
  let nearest: OwnsDefinition | undefined;
  for (const { target, definition } of ownerships) {
    if (!target.abstract) concrete.push(target);
    if (isA(attribute, target)) sources.unshift(definition);
    if (target === attribute) nearest = definition;
  }
  const { min, max } = cardinalityOf(attribute, ownerships, concrete);
  const enforced = sources.some(({ key, unique }) => key || unique);
  const key = sources.some(({ key, implicitKey }) => key || implicitKey);
  return {
    name: attribute.name,
    label: attribute.label,
    doc: nearest?.comment ?? nearest?.doc ?? attribute.doc,
    abstract: attribute.abstract,
    min,
    max,
    attribute,
    valueType,
    key,
    unique: key || enforced,
    implicitKey: key && !enforced,
    default: sources.find((source) => source.default !== undefined)?.default,
    rules: sources.filter(hasRules).map(({ regex, range, values }) => ({ regex, range, values })),
  };
}

function hasRules({ regex, range, values }: ValueRules): boolean {
  return regex !== undefined || range !== undefined || values !== undefined;
}
