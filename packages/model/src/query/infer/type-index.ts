import type { ValueType } from "@typeloom/typeql";
import { subtypesOf, supertypesOf } from "../../schema/hierarchy.ts";
import type { InHierarchy, ObjectType, RoleType, Schema, SchemaType } from "../../schema/schema.ts";
import type { TypeSet } from "../ir/index.ts";
import { bySet, filterSet, memoise, NO_TYPES, TypeRelation } from "./type-sets.ts";

export interface AnyType extends InHierarchy<AnyType> {}
type Group = "entity" | "relation" | "attribute" | "role" | "thing" | "any";

/** A schema as sets of labels and relations between them. Every part is built on first use. */
export class TypeIndex {
  static readonly of = memoise(new WeakMap<Schema, TypeIndex>(), (schema) => new TypeIndex(schema));

  private constructor(readonly schema: Schema) {}

  find(label: string): SchemaType | RoleType | undefined {
    return this.schema.types.get(label) ?? this.schema.roles.get(label);
  }

  findObject(label: string): ObjectType | undefined {
    return this.schema.entities.get(label) ?? this.schema.relations.get(label);
  }

  valueTypeOf(label: string): ValueType | undefined {
    return this.schema.attributes.get(label)?.valueType;
  }

  readonly only = byName((label) => new Set([label]));

  readonly all = memoise(new Map<Group, TypeSet>(), (group) => {
    const { types, entities, relations, attributes, roles } = this.schema;
    const maps = { entity: [entities], relation: [relations], attribute: [attributes], role: [roles], thing: [types] };
    return new Set((group === "any" ? [types, roles] : maps[group]).flatMap((map) => [...map.keys()]));
  });

  /** `name` is a value type or a struct. */
  readonly withValueType = byName((name) =>
    filterSet(this.all("attribute"), (label) => this.#valueName(label) === name),
  );

  readonly concrete = bySet((set) => filterSet(set, (label) => !this.find(label)?.abstract));

  #rolesByName: Map<string, Set<string>> | undefined;

  rolesNamed(name: string): TypeSet {
    if (!this.#rolesByName) {
      this.#rolesByName = new Map();
      for (const role of this.schema.roles.values()) {
        this.#rolesByName.set(role.name, (this.#rolesByName.get(role.name) ?? new Set<string>()).add(role.label));
      }
    }
    return this.#rolesByName.get(name) ?? NO_TYPES;
  }

  readonly same = new TypeRelation(
    (label) => [label],
    (label) => [label],
  );

  readonly sub = new TypeRelation(
    (label) => [label, ...this.#along(label, supertypesOf)],
    (label) => [label, ...this.#along(label, subtypesOf)],
  );

  readonly directSub = new TypeRelation(
    (label) => this.#along(label, (type) => (type.supertype ? [type.supertype] : [])),
    (label) => this.#along(label, (type) => type.subtypes),
  );

  readonly owns = new TypeRelation(
    (label) => this.findObject(label)?.owns.keys() ?? [],
    (label) => labelsOf(this.schema.attributes.get(label)?.owners ?? []),
  );

  readonly plays = new TypeRelation(
    (label) => this.findObject(label)?.plays.keys() ?? [],
    (label) => labelsOf(this.schema.roles.get(label)?.players ?? []),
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
  readonly comparable = new TypeRelation(this.#comparableWith, this.#comparableWith);

  #valueName(label: string): string | undefined {
    const attribute = this.schema.attributes.get(label);
    return attribute?.valueType ?? attribute?.struct?.name;
  }

  #along(label: string, step: (type: AnyType) => readonly AnyType[]): string[] {
    const type = this.find(label);
    return type ? labelsOf(step(type)) : [];
  }

  #relates(keepAbstract: boolean): TypeRelation {
    const forward = (label: string) =>
      [...(this.schema.relations.get(label)?.relates.values() ?? [])]
        .filter((relates) => keepAbstract || !relates.abstract)
        .map((relates) => relates.role.label);
    return new TypeRelation(forward, (label) => {
      const declaring = this.schema.roles.get(label)?.relation;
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
