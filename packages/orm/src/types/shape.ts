import type { Values } from "../values/value-types.ts";

// A shape tells the type checker what one entity or relation type looks like. Bundles spell shapes out and
// hand-written models infer them. Filters, inputs and results are derived from a shape only where they are used,
// so a large schema costs the checker no more than its declarations.

export interface Instance {
  readonly iid: string;
  /** The label of the instance's own type. */
  readonly $type: string;
}

/** `Mode` says whether `insert` needs the field (`required`), may omit it (`defaulted`, `optional`) or refuses it (`abstract`). */
export interface Owns<Type, Many, Mode, Value = Get<Values, Type>> {
  readonly type: Type;
  readonly many: Many;
  readonly mode: Mode;
  readonly value: Value;
}

/** `Players` and `Accepts` are unions of shapes: those that may be read in this role, and written to it. */
export interface Relates<Players, Many, Mode, Accepts = Players> {
  readonly players: Players;
  readonly many: Many;
  readonly mode: Mode;
  readonly accepts: Accepts;
}

export interface Plays<Relation, Role> {
  readonly relation: Relation;
  readonly role: Role;
}

export interface Shape {
  /** A union of the concrete types that reading this type gives. */
  readonly row: Instance;
  readonly abstract: boolean;
  /** The attributes that identify an instance. */
  readonly keys: string;
  readonly attributes: object;
  readonly roles: object;
  readonly links: object;
}

export interface Typing {
  /** Shapes, by name. */
  readonly types: object;
  /** For each attribute, its `type` and the union of its `owners`' rows. */
  readonly attributes: object;
  /** For each function and saved query, its `parameters` and its `result`. */
  readonly functions: object;
  readonly queries: object;
}

/** A property of something that is only known to be an object. */
export type Get<Source, Key> = Source extends unknown ? (Key extends keyof Source ? Source[Key] : never) : never;

/** The keys whose members match `Pattern`. */
export type KeysWhere<Members, Pattern> = {
  [Key in keyof Members]: Members[Key] extends Pattern ? Key : never;
}[keyof Members] &
  string;

export type OneOrMany<Item> = Item | readonly Item[];

/** A relation as the player of another: it has its attributes, and its own players only when they are included. */
export type Without<Row, Roles extends string> = Row extends unknown ? Omit<Row, Roles> : never;
