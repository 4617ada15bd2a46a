import type { TypeKind, ValueType } from "@typeloom/typeql";
import { Graph } from "../../schema/graph/graph.ts";
import { subtypesOf, supertypesOf } from "../../schema/hierarchy.ts";
import type { AttributeType, InHierarchy, ObjectType, RoleType, Schema, SchemaType } from "../../schema/schema.ts";
import type { TypeSet } from "../ir/index.ts";
import { allOfKind, allRolesNamed, type Topic } from "./reads.ts";
import { bySet, filterSet, memoise, NO_TYPES, TypeRelation } from "./type-sets.ts";

export interface AnyType extends InHierarchy<AnyType> {}
type Group = TypeKind | "role" | "thing" | "any";
type Step = (label: string) => Iterable<string>;

const THINGS = ["entity", "relation", "attribute"] as const;

/** A schema as sets of labels and relations between them. Every part is built on first use. */
export class TypeIndex {
  static readonly of = memoise(new WeakMap<Schema, TypeIndex>(), (schema) => new TypeIndex(Graph.of(schema)));

  /** `onRead` is told what each answer that can bear on a valid function depends on, remembered or not. */
  constructor(
    readonly schema: Graph,
    private readonly onRead?: (read: Topic | TypeSet) => void,
  ) {}

  find(label: string): SchemaType | RoleType | undefined {
    this.onRead?.(label);
    return label.includes(":") ? this.schema.role(label) : this.schema.type(label);
  }

  findObject(label: string): ObjectType | undefined {
    const type = this.find(label);
    return type?.kind === "entity" || type?.kind === "relation" ? type : undefined;
  }

  valueTypeOf(label: string): ValueType | undefined {
    return this.#findAttribute(label)?.valueType;
  }

  /** Of every type but the roles, in the order of the text. */
  labels(): Iterable<string> {
    return this.schema.catalog.types.keys();
  }

  readonly only = byName((label) => new Set([label]));

  all(group: Group): TypeSet {
    const kinds = group === "any" ? ([...THINGS, "role"] as const) : group === "thing" ? THINGS : [group];
    for (const kind of kinds) this.onRead?.(allOfKind(kind));
    return this.#all(group);
  }

  readonly #all = memoise(new Map<Group, TypeSet>(), (group) => {
    const labels = new Set<string>();
    for (const { kind, label } of group === "role" ? [] : this.schema.catalog.types.values()) {
      if (group === kind || group === "thing" || group === "any") labels.add(label);
    }
    if (group === "role" || group === "any") for (const label of this.schema.roles.keys()) labels.add(label);
    return labels;
  });

  holdsOnlyAttributes(set: TypeSet): boolean {
    this.onRead?.(set);
    return this.#attributesIn(set) === set;
  }

  readonly #attributesIn = bySet((set) => filterSet(set, (label) => this.#findAttribute(label) !== undefined));

  /** `name` is a value type or a struct. */
  withValueType(name: string): TypeSet {
    this.onRead?.(allOfKind("attribute"));
    return this.#withValueType(name);
  }

  readonly #withValueType = byName((name) =>
    filterSet(this.all("attribute"), (label) => this.#valueName(label) === name),
  );

  readonly concrete = bySet((set) => filterSet(set, (label) => !this.find(label)?.abstract));

  rolesNamed(name: string): TypeSet {
    this.onRead?.(allRolesNamed(name));
    return this.#rolesNamed(name);
  }

  /** The roles of this name and all that specialise them. */
  rolesUnder(name: string): TypeSet {
    const roles = this.rolesNamed(name);
    this.onRead?.(roles);
    // Hundreds of relations may have a role of one name, and then it is worth knowing that none is specialised.
    return this.schema.catalog.countMentions("as", name) === 0 ? roles : this.sub.sources(roles);
  }

  readonly #rolesNamed = byName(
    (name) => new Set([...this.schema.catalog.mentioning("relates", name)].map((scope) => `${scope}:${name}`)),
  );

  readonly same = this.#relation(
    (label) => [label],
    (label) => [label],
  );

  readonly sub = this.#relation(
    (label) => [label, ...this.#along(label, supertypesOf)],
    (label) => [label, ...this.#along(label, subtypesOf)],
  );

  readonly directSub = this.#relation(
    (label) => this.#along(label, (type) => (type.supertype ? [type.supertype] : [])),
    (label) => this.#along(label, (type) => type.subtypes),
  );

  readonly owns = this.#relation(
    (label) => this.findObject(label)?.owns.keys() ?? [],
    (label) => labelsOf(this.#findAttribute(label)?.owners ?? []),
  );

  readonly plays = this.#relation(
    (label) => this.findObject(label)?.plays.keys() ?? [],
    (label) => labelsOf(this.#findRole(label)?.players ?? []),
  );

  readonly relates = this.#relates(true);
  /** Without the roles that are abstract in the relation, which a write cannot link. */
  readonly links = this.#relates(false);

  readonly #comparableWith = byName((label) => {
    const name = this.#valueName(label);
    if (name === undefined) return NO_TYPES;
    return isNumeric(name) ? this.#numeric("") : this.withValueType(name);
  });
  readonly #numeric = byName(() => new Set(NUMERIC.flatMap((name) => [...this.withValueType(name)])));
  readonly comparable = new TypeRelation(this.#comparableWith, this.#comparableWith, () =>
    this.onRead?.(allOfKind("attribute")),
  );

  #relation(forward: Step, backward: Step): TypeRelation {
    return new TypeRelation(forward, backward, (set) => this.onRead?.(set));
  }

  #findAttribute(label: string): AttributeType | undefined {
    const type = this.find(label);
    return type?.kind === "attribute" ? type : undefined;
  }

  #findRole(label: string): RoleType | undefined {
    const type = this.find(label);
    return type?.kind === "role" ? type : undefined;
  }

  #valueName(label: string): string | undefined {
    const attribute = this.#findAttribute(label);
    return attribute?.valueType ?? attribute?.struct?.name;
  }

  #along(label: string, step: (type: AnyType) => readonly AnyType[]): string[] {
    const type = this.find(label);
    return type ? labelsOf(step(type)) : [];
  }

  #relates(keepAbstract: boolean): TypeRelation {
    const forward = (label: string) =>
      [...(this.schema.typeOfKind("relation", label)?.relates.values() ?? [])]
        .filter((relates) => keepAbstract || !relates.abstract)
        .map((relates) => relates.role.label);
    return this.#relation(forward, (label) => {
      const declaring = this.#findRole(label)?.relation;
      const relations = declaring ? labelsOf([declaring, ...subtypesOf(declaring)]) : [];
      return relations.filter((relation) => forward(relation).includes(label));
    });
  }
}

const NUMERIC = ["integer", "double", "decimal"];

export function isNumeric(valueType: string): boolean {
  return NUMERIC.includes(valueType);
}

function byName(compute: (name: string) => TypeSet): (name: string) => TypeSet {
  return memoise(new Map<string, TypeSet>(), compute);
}

function labelsOf(types: readonly { readonly label: string }[]): string[] {
  return types.map((type) => type.label);
}
