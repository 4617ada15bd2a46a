import type { ValueType } from "@typeloom/typeql";
import type { AnnotationOf, Cardinality, ValueAnnotation } from "./annotation.ts";
import type { CapabilityDeclaration, FunctionDeclaration, StructDeclaration, TypeDeclaration } from "./declarations.ts";
import type { Site, SourceLocation } from "./site.ts";

/**
 * An immutable graph of types, with inheritance worked out. Each derived property is computed on first use
 * and kept, so read properties rather than spreading or serialising the objects; `declared` is plain data.
 * When the text has errors, references that lead nowhere are left out and cycles are cut.
 */
export interface Schema {
  /** In the order of the text. */
  readonly types: ReadonlyMap<string, SchemaType>;
  readonly entities: ReadonlyMap<string, EntityType>;
  readonly relations: ReadonlyMap<string, RelationType>;
  readonly attributes: ReadonlyMap<string, AttributeType>;
  /** By `relation:role`, under the relation that declares the role. */
  readonly roles: ReadonlyMap<string, RoleType>;
  readonly structs: ReadonlyMap<string, StructDeclaration>;
  readonly functions: ReadonlyMap<string, FunctionDeclaration>;
  /** Everywhere a part is written, the piece that has the kind keyword first. Empty if it came from no file. */
  locate(site: Site): readonly SourceLocation[];
}

export interface InHierarchy<Type> {
  readonly label: string;
  readonly abstract: boolean;
  readonly doc: string | undefined;
  readonly supertype: Type | undefined;
  /** The direct ones. See `supertypesOf`, `subtypesOf` and `isSubtypeOf` for the rest. */
  readonly subtypes: readonly Type[];
}

interface ObjectMembers {
  readonly declared: TypeDeclaration;
  /** Inherited first and then declared, by attribute label. */
  readonly owns: ReadonlyMap<string, Owns>;
  /** Inherited first and then declared, by `relation:role`. */
  readonly plays: ReadonlyMap<string, Plays>;
}

export interface EntityType extends InHierarchy<EntityType>, ObjectMembers {
  readonly kind: "entity";
}

export interface RelationType extends InHierarchy<RelationType>, ObjectMembers {
  readonly kind: "relation";
  /** Inherited first and then declared, by role name. Roles that were specialised away stay, as `abstract`. */
  readonly relates: ReadonlyMap<string, Relates>;
}

export interface AttributeType extends InHierarchy<AttributeType> {
  readonly kind: "attribute";
  readonly declared: TypeDeclaration;
  /** Declared or inherited. An abstract attribute may have neither this nor a `struct`. */
  readonly valueType: ValueType | undefined;
  readonly struct: StructDeclaration | undefined;
  /** Declared or inherited. */
  readonly independent: boolean;
  /** Declared and inherited, nearest first. A value must pass them all. */
  readonly valueConstraints: readonly ValueAnnotation[];
  /** Every type that owns exactly this attribute, by declaration or inheritance. */
  readonly owners: readonly ObjectType[];
}

/** Its `supertype` is the role that it specialises with `as`. */
export interface RoleType extends InHierarchy<RoleType> {
  readonly kind: "role";
  /** `employee`, where `label` is `employment:employee`. */
  readonly name: string;
  readonly relation: RelationType;
  readonly declared: CapabilityDeclaration;
  /** Every type that plays exactly this role, by declaration or inheritance. */
  readonly players: readonly ObjectType[];
}

export type ObjectType = EntityType | RelationType;
export type SchemaType = ObjectType | AttributeType;

/**
 * One thing that TypeDB enforces, with `@key` split into `@unique` and `@card(1..1)`, and defaults filled in.
 * `@card` counts an instance's links to `target` and its subtypes together. `@unique` holds among the
 * instances of `declaredBy` and its subtypes, over `target` and its subtypes.
 */
export interface Constraint<Target> {
  readonly annotation: AnnotationOf<"card" | "unique" | "distinct"> | ValueAnnotation;
  readonly declaredBy: ObjectType;
  readonly target: Target;
}

/** A capability as one type has it. */
export interface EffectiveCapability<Target> {
  /** The nearest type that declares it: this one, unless it is inherited. */
  readonly declaredBy: ObjectType;
  readonly declared: CapabilityDeclaration;
  readonly doc: string | undefined;
  /** What all the `constraints` leave for this target and its subtypes. */
  readonly cardinality: Cardinality;
  /** From every declaration up the hierarchy, for this target or one of its supertypes. Nearest first. */
  readonly constraints: readonly Constraint<Target>[];
}

export interface Owns extends EffectiveCapability<AttributeType> {
  readonly attribute: AttributeType;
  /** `@key` is declared for exactly this attribute, here or on a supertype of the owner. */
  readonly key: boolean;
  /** True of keys too, and of subtypes of a unique attribute. */
  readonly unique: boolean;
  /** Those of the ownership and then those of the attribute. */
  readonly valueConstraints: readonly ValueAnnotation[];
}

export interface Plays extends EffectiveCapability<RoleType> {
  readonly role: RoleType;
}

export interface Relates extends EffectiveCapability<RoleType> {
  readonly role: RoleType;
  /** This relation or a supertype has put other roles in its place with `as`. */
  readonly specialised: boolean;
  /** Instances of this relation cannot link it, because it is `specialised` or declared `@abstract`. */
  readonly abstract: boolean;
}
