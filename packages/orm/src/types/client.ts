import type { Query } from "../client/query.ts";
import type { TransactionOptions } from "../client/session.ts";
import type { Mismatch } from "../live/compare.ts";
import type { Schema } from "../schema/schema.ts";
import type { ValueInputs, ValueType } from "../values/value-types.ts";
import type { Collection } from "./collection.ts";
import type { Get, Shape, Typing } from "./shape.ts";
import type { ValueFilter } from "./where.ts";

/** A collection for each entity and relation type, inside a transaction or outside one. */
export type Database<T extends Typing> = {
  readonly [Name in keyof T["types"]]: T["types"][Name] extends infer S extends Shape ? Collection<S> : never;
} & DatabaseMembers<T>;

export type Client<T extends Typing> = Database<T> & ClientMembers<T>;

/** A value that may stand in a raw query. A string is always a TypeQL string. */
export type RawValue = ValueInputs[ValueType];

export interface DatabaseMembers<T extends Typing> {
  readonly $schema: Schema<T>;
  readonly $functions: { readonly [Name in keyof T["functions"]]: Routine<T["functions"][Name]> };
  readonly $queries: { readonly [Name in keyof T["queries"]]: Routine<T["queries"][Name]> };
  /** The instances, of any type, that own a matching value of this attribute or of a subtype. */
  $owners<Name extends keyof T["attributes"]>(
    attribute: Name,
    value: OwnedValue<Get<T["attributes"][Name], "type">>,
  ): Query<Get<T["attributes"][Name], "owners">[]>;
  /** TypeQL of your own, as a tagged template. Each `${value}` becomes a literal. */
  $read<Answer = Record<string, unknown>>(text: TemplateStringsArray, ...values: RawValue[]): Query<Answer[]>;
  $write<Answer = Record<string, unknown>>(text: TemplateStringsArray, ...values: RawValue[]): Query<Answer[]>;
}

type OwnedValue<Type> = Type extends ValueType ? ValueInputs[Type] | ValueFilter<Type> : never;

type Routine<Signature> = Signature extends { parameters: infer Parameters; result: infer Result }
  ? (
      ...call: [
        ...(object extends Parameters ? [parameters?: Parameters] : [parameters: Parameters]),
        ...(Signature extends { stream: true } ? [options?: StreamOptions<Result>] : []),
      ]
    ) => Query<Result>
  : never;

interface StreamOptions<Result> {
  /** Results by their position in the answer, from 0: `{ 1: "desc" }`. */
  readonly orderBy?: ResultOrder<Result> | readonly ResultOrder<Result>[];
  readonly offset?: number;
  readonly limit?: number;
}

type ResultOrder<Result> = [Result] extends [(infer Answer)[]]
  ? { readonly [Position in [Answer] extends [unknown[]] ? keyof Answer & `${number}` : "0"]?: "asc" | "desc" }
  : never;

export interface ClientMembers<T extends Typing> {
  /** Commits when `work` returns, and rolls back when it throws. */
  $transaction<Result>(work: (tx: Database<T>) => PromiseLike<Result>, options?: TransactionOptions): Promise<Result>;
  /** The ways in which the live schema no longer fits these models. Empty when it does. */
  $checkSchema(): Promise<Mismatch[]>;
  /** Creates the database and defines the models in it. Refuses a database that exists. */
  $createDatabase(): Promise<void>;
}
