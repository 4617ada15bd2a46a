import { findAnnotation, isValueAnnotation } from "../annotation.ts";
import { constraintsOf, intersectCardinalities } from "../constraints.ts";
import { type CapabilityDeclaration, docOf } from "../declarations.ts";
import { supertypesOf } from "../hierarchy.ts";
import type {
  AttributeType,
  EffectiveCapability,
  InHierarchy,
  ObjectType,
  Owns,
  Plays,
  Relates,
  RelationType,
} from "../schema.ts";
import type { Graph } from "./graph.ts";

/** One `owns`, `plays` or `relates` as some type up the hierarchy declares it. */
interface Source {
  readonly declaredBy: ObjectType;
  readonly declared: CapabilityDeclaration;
}

export function effectiveOwns(graph: Graph, type: ObjectType): Map<string, Owns> {
  const sources = gather(type, "owns", (label) => graph.typeOfKind("attribute", label));
  const owns = new Map<string, Owns>();
  for (const [attribute, capability] of effective(sources)) {
    const annotations = capability.constraints.map(({ annotation }) => annotation);
    owns.set(attribute.label, {
      ...capability,
      attribute,
      key: isKey(sources, attribute),
      unique: findAnnotation(annotations, "unique") !== undefined,
      valueConstraints: [...annotations.filter(isValueAnnotation), ...attribute.valueConstraints],
    });
  }
  return owns;
}

export function effectivePlays(graph: Graph, type: ObjectType): Map<string, Plays> {
  const sources = gather(type, "plays", (label) => graph.role(label));
  return new Map(effective(sources).map(([role, capability]) => [role.label, { ...capability, role }]));
}

export function effectiveRelates(graph: Graph, relation: RelationType): Map<string, Relates> {
  const sources = gather(relation, "relates", (name, declaredBy) => graph.role(`${declaredBy.label}:${name}`));
  const replaced = new Set([...sources.keys()].map((role) => role.supertype));
  const relates = new Map<string, Relates>();
  for (const [role, capability] of effective(sources)) {
    const specialised = replaced.has(role);
    relates.set(role.name, { ...capability, role, specialised, abstract: specialised || role.abstract });
  }
  return relates;
}

/** These types and all their subtypes, each once. */
export function withInheritors(types: readonly ObjectType[]): ObjectType[] {
  const all = new Set(types);
  for (const type of all) for (const subtype of type.subtypes) all.add(subtype);
  return [...all];
}

/** Every declaration that reaches a type. Targets come inherited first, and each one's sources nearest first. */
function gather<Target>(
  type: ObjectType,
  kind: "owns" | "plays" | "relates",
  resolve: (label: string, declaredBy: ObjectType) => Target | undefined,
): Map<Target, [Source, ...Source[]]> {
  const sources = new Map<Target, [Source, ...Source[]]>();
  for (const declaredBy of [type, ...supertypesOf(type)].reverse()) {
    for (const declared of declaredBy.declared[kind].values()) {
      const target = resolve(declared.label, declaredBy);
      if (!target) continue;
      const known = sources.get(target);
      if (known) known.unshift({ declaredBy, declared });
      else sources.set(target, [{ declaredBy, declared }]);
    }
  }
  return sources;
}

function effective<Target extends InHierarchy<Target>>(
  sources: ReadonlyMap<Target, readonly [Source, ...Source[]]>,
): [Target, EffectiveCapability<Target>][] {
  return [...sources].map(([target, [nearest]]) => {
    const constraints = [target, ...supertypesOf(target)].flatMap((limited) =>
      (sources.get(limited) ?? []).flatMap(({ declaredBy, declared }) =>
        constraintsOf(declared).map((annotation) => ({ annotation, declaredBy, target: limited })),
      ),
    );
    const cardinality = intersectCardinalities(constraints, target);
    return [target, { ...nearest, doc: docOf(nearest.declared), cardinality, constraints }];
  });
}

function isKey(sources: ReadonlyMap<AttributeType, readonly Source[]>, attribute: AttributeType): boolean {
  return (sources.get(attribute) ?? []).some(({ declared }) => findAnnotation(declared.annotations, "key"));
}
