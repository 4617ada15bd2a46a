import type { ValueType } from "../values/value-types.ts";
import type { Get, KeysWhere, OneOrMany, Shape } from "./shape.ts";
import type { Where } from "./where.ts";

export type Direction = "asc" | "desc";

type Sortable<S> = KeysWhere<Get<S, "attributes">, { many: false; type: Exclude<ValueType, "duration"> }>;
type AttributeOrder<S> = S extends unknown ? { readonly [Key in Sortable<S>]?: Direction } : never;

/** An absent value sorts before any other. */
export type OrderBy<S extends Shape> = OneOrMany<
  AttributeOrder<S> & {
    readonly [Key in KeysWhere<S["roles"], { many: false }>]?: AttributeOrder<Get<Get<S["roles"], Key>, "players">>;
  }
>;

export interface Selection<S extends Shape> {
  readonly where?: Where<S>;
  /** Ties, and rows with no order given, go by iid, so the order is always the same. */
  readonly orderBy?: OrderBy<S>;
  readonly offset?: number;
  readonly limit?: number;
}

/** The relations to read with each instance, and how much to read of its players. */
export type Include<S> = S extends Shape
  ? { readonly [Key in keyof S["links"]]?: true | LinkSelection<S["links"][Key]> } & {
      readonly [Key in keyof S["roles"]]?: true | { readonly include?: Include<Get<S["roles"][Key], "players">> };
    }
  : never;

type LinkSelection<Link> = Link extends { relation: infer Relation extends Shape; role: infer Role }
  ? Selection<Relation> & { readonly as?: Role; readonly include?: Include<Relation> }
  : never;

export interface Including<S, I> {
  readonly include?: I &
    Include<S> & { readonly [Key in Exclude<keyof I, keyof Get<S, "links"> | keyof Get<S, "roles">>]: never };
}

/** A row of `S`, with what `I` includes. */
export type Row<S, I = unknown> = S extends Shape
  ? [keyof I] extends [never]
    ? S["row"]
    : Included<S["links"] & S["roles"], I> & S["row"]
  : never;

type Included<Members, I> = {
  -readonly [Key in keyof I & keyof Members]: IncludedField<Members[Key], Nested<I[Key]>>;
};

type Nested<Options> = Options extends { include: infer I } ? I : unknown;

type IncludedField<Member, I> = Member extends { relation: infer Relation }
  ? Row<Relation, I>[]
  : Member extends { many: true }
    ? Row<Get<Member, "players">, I>[]
    : Row<Get<Member, "players">, I> | null;

export interface Page<Item> {
  readonly items: Item[];
  /** Pass it as `after` for the next page. Null on the last one. */
  readonly next: string | null;
}

/** A relation that an instance takes part in. */
export type Connection<S extends Shape> = {
  [Key in keyof S["links"]]: { readonly role: string; readonly relation: Row<Get<S["links"][Key], "relation">> };
}[keyof S["links"]];
