import type { ValueInputs, Values, ValueType } from "../values/value-types.ts";
import type { Ref } from "./input.ts";
import type { Get, KeysWhere, Owns, Plays, Relates } from "./shape.ts";

// Shapes for models that are written by hand. `D` is always the whole definition, and `N` a name in it.

/** What the checker can tell about a definition. */
export interface Infer<D> {
  readonly types: { readonly [N in keyof Types<D>]: ShapeOf<D, N> };
  readonly attributes: {
    readonly [A in keyof Part<D, "attributes">]: { type: TypeOf<D, A>; owners: Rows<D, Owners<D, A>> };
  };
  readonly functions: { readonly [F in keyof Part<D, "functions">]: SignatureOf<D, Part<D, "functions">[F]> };
  readonly queries: {
    readonly [Q in keyof Part<D, "queries">]: {
      parameters: QueryParameters<D, Part<D, "queries">[Q]>;
      result: unknown[];
    };
  };
}

type Part<Source, Key> = Key extends keyof Source ? Source[Key] : Record<never, never>;
type Types<D> = Part<D, "entities"> & Part<D, "relations">;
type Lineage<Members, N> = Members extends { [Key in N & string]: { sub: infer Parent extends string } }
  ? N | Lineage<Members, Parent>
  : N;
type Family<Members, N> = {
  [Other in keyof Members]: [N & Lineage<Members, Other>] extends [never] ? never : Other;
}[keyof Members];
type IsAbstract<Definition> = Definition extends { abstract: true } ? true : false;
type LabelOf<D, N> = Get<Types<D>, N> extends { label: infer Label extends string } ? Label : N & string;

/** The `owns`, `plays` or `relates` of a type and its supertypes. The nearest declaration wins. */
type Inherited<D, N, Key, Found = unknown> =
  Get<Types<D>, N> extends infer Own
    ? Own extends { sub: infer Parent extends string }
      ? Inherited<D, Parent, Key, Found & Omit<Part<Own, Key>, keyof Found>>
      : Found & Omit<Part<Own, Key>, keyof Found>
    : never;

type Many<Definition> = Definition extends { card: readonly [number, infer Max] }
  ? Max extends 0 | 1
    ? false
    : true
  : false;

type IsRequired<Definition> = Definition extends { key: true } | { implicitKey: true }
  ? true
  : Definition extends { card: readonly [infer Min, unknown] }
    ? Min extends 0
      ? false
      : true
    : false;

type AttributeChain<D, A> =
  Lineage<Part<D, "attributes">, A> extends infer Names ? Get<Part<D, "attributes">, Names> : never;
type TypeOf<D, A> = AttributeChain<D, A> extends infer Chain ? Get<Chain, "value"> : never;
type Listed<Definition> = Get<Get<Definition, "values">, number>;

type ValueOf<D, A, Ownership> =
  TypeOf<D, A> extends "string"
    ? [Listed<Ownership>] extends [never]
      ? [Listed<AttributeChain<D, A>>] extends [never]
        ? string
        : Listed<AttributeChain<D, A>>
      : Listed<Ownership>
    : Get<Values, TypeOf<D, A>>;

type OwnsMode<D, A, Ownership> =
  IsAbstract<Get<Part<D, "attributes">, A>> extends true
    ? "abstract"
    : IsRequired<Ownership> extends false
      ? "optional"
      : [Get<Ownership | AttributeChain<D, A>, "default">] extends [never]
        ? "required"
        : "defaulted";

type Attributes<D, N, Owned = Inherited<D, N, "owns">> = {
  readonly [A in keyof Owned]: Owns<TypeOf<D, A>, Many<Owned[A]>, OwnsMode<D, A, Owned[A]>, ValueOf<D, A, Owned[A]>>;
};

type RoleMode<Roles, R extends keyof Roles> = true extends IsAbstract<Roles[R]> | Specialised<Roles, R>
  ? "abstract"
  : IsRequired<Roles[R]> extends true
    ? "required"
    : "optional";

type Specialised<Roles, R> = R extends Get<Roles[keyof Roles], "as"> ? true : false;

type Players<D, N, R> =
  Lineage<Types<D>, N> extends infer Relation extends string
    ? Declaring<Types<D>, "plays", `${Relation}:${R & string}`>
    : never;

/** The types that have any of `Names` among their own `owns` or `plays`. */
type Declaring<Members, Key, Names> = {
  [N in keyof Members]: [keyof Part<Members[N], Key> & Names] extends [never] ? never : N;
}[keyof Members];

type Shapes<D, N> = N extends unknown ? ShapeOf<D, N> : never;

type Roles<D, N, Related = Inherited<D, N, "relates">> = {
  readonly [R in keyof Related]: Relates<Shapes<D, Players<D, N, R>>, Many<Related[R]>, RoleMode<Related, R>>;
};

type Links<D, N, Played = keyof Inherited<D, N, "plays">> = {
  readonly [Relation in Played extends `${infer Name}:${string}` ? Name : never]: Plays<
    ShapeOf<D, Relation>,
    Played extends `${Relation}:${infer Role}` ? Role : never
  >;
};

type Held<Field, Item> = Field extends { many: true }
  ? Item[]
  : Field extends { mode: "optional" }
    ? Item | null
    : Item;

type PlayerRow<D, N, Owned = Attributes<D, N>> = { readonly iid: string; readonly $type: LabelOf<D, N> } & {
  -readonly [A in keyof Owned as Owned[A] extends { mode: "abstract" } ? never : A]: Held<
    Owned[A],
    Get<Owned[A], "value">
  >;
};

type OwnRow<D, N, Related = Roles<D, N>> = PlayerRow<D, N> & {
  -readonly [R in keyof Related as Related[R] extends { mode: "abstract" } ? never : R]: Held<
    Related[R],
    PlayerRows<D, Concrete<D, Players<D, N, R>>>
  >;
};

type Concrete<D, N> = Exclude<Family<Types<D>, N>, KeysWhere<Types<D>, { abstract: true }>>;
type PlayerRows<D, N> = N extends unknown ? PlayerRow<D, N> : never;
type Rows<D, N> = Concrete<D, N> extends infer Each ? (Each extends unknown ? OwnRow<D, Each> : never) : never;

type Owners<D, A> = Declaring<Types<D>, "owns", Family<Part<D, "attributes">, A>>;

export interface ShapeOf<D, N> {
  readonly row: Rows<D, N>;
  readonly own: OwnRow<D, N>;
  readonly abstract: IsAbstract<Get<Types<D>, N>>;
  readonly keys: KeysWhere<Inherited<D, N, "owns">, { key: true } | { unique: true } | { implicitKey: true }>;
  readonly attributes: Attributes<D, N>;
  readonly roles: Roles<D, N>;
  readonly links: Links<D, N>;
}

type Argument<D, Reference> = Reference extends `${infer Name}?`
  ? Argument<D, Name> | null
  : Reference extends ValueType
    ? ValueInputs[Reference]
    : Reference extends keyof Types<D>
      ? Ref<ShapeOf<D, Reference>>
      : Get<ValueInputs, TypeOf<D, Reference>>;

type Returned<D, Reference> = Reference extends `${infer Name}?`
  ? Returned<D, Name> | null
  : Reference extends ValueType
    ? Values[Reference]
    : Reference extends keyof Types<D>
      ? Rows<D, Reference>
      : Get<Values, TypeOf<D, Reference>>;

type Answer<D, Returns> = Returns extends readonly [infer Only]
  ? Returned<D, Only>
  : { -readonly [Index in keyof Returns]: Returned<D, Returns[Index]> };

interface SignatureOf<D, F, Parameters = Part<F, "parameters">> {
  parameters: { readonly [P in keyof Parameters]: Argument<D, Parameters[P]> };
  result: F extends { stream: true } ? Answer<D, Get<F, "returns">>[] : Answer<D, Get<F, "returns">> | null;
  stream: F extends { stream: true } ? true : false;
}

type QueryParameters<D, Q, Parameters = Part<Q, "parameters">> = {
  readonly [P in keyof Parameters]: Argument<D, Get<Parameters[P], "type">>;
};
