import { findAnnotation, isValueAnnotation, type ValueAnnotation } from "../annotation.ts";
import { constraintsOf, intersectCardinalities } from "../constraints.ts";
import { type CapabilityDeclaration, docOf } from "../declarations.ts";
import { supertypesOf } from "../hierarchy.ts";
import type { Constraint, InHierarchy, ObjectType, Owns, Plays, Relates, RelationType } from "../schema.ts";
import type { Graph } from "./graph.ts";

/** One `owns`, `plays` or `relates` as some type up the hierarchy declares it. */
interface Source {
  readonly declaredBy: ObjectType;
  readonly declared: CapabilityDeclaration;
  /** The same capability, declared further up. */
  readonly above: Source | undefined;
}

export function effectiveOwns(graph: Graph, type: ObjectType): Map<string, Owns> {
  const sources = gather(type, "owns", (label) => graph.typeOfKind("attribute", label));
  const owns = new Map<string, Owns>();
  for (const [attribute, source] of sources) {
    const { declaredBy, declared } = source;
    const constraints = constraintsFor(sources, attribute);
    const own: ValueAnnotation[] = [];
    for (const { annotation } of constraints) if (isValueAnnotation(annotation)) own.push(annotation);
    owns.set(attribute.label, {
      declaredBy,
      declared,
      doc: docOf(declared),
      cardinality: intersectCardinalities(constraints, attribute),
      constraints,
      attribute,
      key: isKey(source),
      unique: constraints.some(({ annotation }) => annotation.name === "unique"),
      valueConstraints: own.length > 0 ? own.concat(attribute.valueConstraints) : attribute.valueConstraints,
    });
  }
  return owns;
}

export function effectivePlays(graph: Graph, type: ObjectType): Map<string, Plays> {
  const sources = gather(type, "plays", (label) => graph.role(label));
  const plays = new Map<string, Plays>();
  for (const [role, { declaredBy, declared }] of sources) {
    const constraints = constraintsFor(sources, role);
    const cardinality = intersectCardinalities(constraints, role);
    plays.set(role.label, { declaredBy, declared, doc: docOf(declared), cardinality, constraints, role });
  }
  return plays;
}

export function effectiveRelates(graph: Graph, relation: RelationType): Map<string, Relates> {
  const sources = gather(relation, "relates", (name, declaredBy) => graph.role(`${declaredBy.label}:${name}`));
  const replaced = relation.supertype && new Set(Array.from(sources.keys(), (role) => role.supertype));
  const relates = new Map<string, Relates>();
  for (const [role, { declaredBy, declared }] of sources) {
    const constraints = constraintsFor(sources, role);
    const specialised = replaced?.has(role) ?? false;
    relates.set(role.name, {
      declaredBy,
      declared,
      doc: docOf(declared),
      cardinality: intersectCardinalities(constraints, role),
      constraints,
      role,
      specialised,
      abstract: specialised || role.abstract,
    });
  }
  return relates;
}

/** These types and all their subtypes, each once. */
export function withInheritors(types: readonly ObjectType[]): ObjectType[] {
  const all = new Set(types);
  for (const type of all) for (const subtype of type.subtypes) all.add(subtype);
  return [...all];
}

/** The nearest declaration of each target that reaches a type. Inherited targets come first. */
function gather<Target>(
  type: ObjectType,
  kind: "owns" | "plays" | "relates",
  resolve: (label: string, declaredBy: ObjectType) => Target | undefined,
): Map<Target, Source> {
  const sources = new Map<Target, Source>();
  const line = supertypesOf(type).reverse();
  line.push(type);
  for (const declaredBy of line) {
    for (const declared of declaredBy.declared[kind].values()) {
      const target = resolve(declared.label, declaredBy);
      if (target) sources.set(target, { declaredBy, declared, above: sources.get(target) });
    }
  }
  return sources;
}

function constraintsFor<Target extends InHierarchy<Target>>(
  sources: ReadonlyMap<Target, Source>,
  limited: Target,
): Constraint<Target>[] {
  const constraints: Constraint<Target>[] = [];
  for (let target: Target | undefined = limited; target; target = target.supertype) {
    for (let source = sources.get(target); source; source = source.above) {
      const { declaredBy, declared } = source;
      for (const annotation of constraintsOf(declared)) constraints.push({ annotation, declaredBy, target });
    }
  }
  return constraints;
}

function isKey(nearest: Source): boolean {
  for (let source: Source | undefined = nearest; source; source = source.above) {
    if (findAnnotation(source.declared.annotations, "key")) return true;
  }
  return false;
}
