import type { ValueType } from "../values/value-types.ts";
import type {
  AttributeDefinition,
  Literal,
  RelatesDefinition,
  RelationDefinition,
  SchemaDefinition,
  ValueRules,
} from "./definition.ts";

/** A schema definition with its references and its inheritance worked out. */
export interface Models {
  readonly definition: SchemaDefinition;
  /** Entities and relations, by name. */
  readonly types: ReadonlyMap<string, Model>;
  readonly typesByLabel: ReadonlyMap<string, Model>;
  readonly attributes: ReadonlyMap<string, AttributeModel>;
  readonly attributesByLabel: ReadonlyMap<string, AttributeModel>;
}

export interface Hierarchy<Member> {
  readonly name: string;
  readonly label: string;
  readonly abstract: boolean;
  readonly doc: string | undefined;
  readonly supertype: Member | undefined;
  /** The direct ones. */
  readonly subtypes: readonly Member[];
}

export interface AttributeModel extends Hierarchy<AttributeModel> {
  readonly definition: AttributeDefinition;
  readonly valueType: ValueType | undefined;
}

/** Its `supertype` is the role that it specialises. */
export interface Role extends Hierarchy<Role> {
  readonly definition: RelatesDefinition;
  /** The relation that declares it. */
  readonly relation: Model;
  /** The types that declare that they play it. */
  readonly players: readonly Model[];
}

export interface Model extends Hierarchy<Model> {
  readonly kind: "entity" | "relation";
  readonly definition: RelationDefinition;
  /** Each of these has the inherited members first, and is keyed by field name. */
  readonly attributes: ReadonlyMap<string, AttributeField>;
  readonly roles: ReadonlyMap<string, RoleField>;
  /** The relations in which this type, or a subtype of it, plays a role. */
  readonly links: ReadonlyMap<string, Link>;
}

export interface Field {
  readonly name: string;
  readonly label: string;
  readonly doc: string | undefined;
  /** An abstract field holds nothing itself. In a filter it stands for the fields that specialise it. */
  readonly abstract: boolean;
  readonly min: number;
  /** `Infinity` when there is no limit. */
  readonly max: number;
}

export interface AttributeField extends Field {
  readonly attribute: AttributeModel;
  readonly valueType: ValueType;
  readonly key: boolean;
  /** One value names at most one instance. True of keys too. */
  readonly unique: boolean;
  /** It is a key only because the models say so. */
  readonly implicitKey: boolean;
  readonly default: Literal | undefined;
  /** A value must pass them all. */
  readonly rules: readonly ValueRules[];
}

export interface RoleField extends Field {
  readonly role: Role;
  /** This relation or a supertype has put other roles in its place. It is then `abstract` too. */
  readonly specialised: boolean;
  /** The most general types that may be linked in exactly this role. */
  readonly accepts: readonly Model[];
  /** As `accepts`, with the players of the roles that specialise it in this relation or a subtype. */
  readonly players: readonly Model[];
}

export interface Link {
  readonly name: string;
  readonly relation: Model;
  /** The roles of `relation` that the type can play. */
  readonly roles: readonly RoleField[];
}
