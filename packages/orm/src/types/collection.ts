import type { Query } from "../client/query.ts";
import type {
  Filtered,
  Group,
  GroupField,
  NumericPath,
  OrderedPath,
  StatisticOf,
  Statistics,
  Totals,
} from "./aggregate.ts";
import type { Input, Members, Patch, Ref } from "./input.ts";
import type { Connection, Including, Page, Row, Selection } from "./selection.ts";
import type { Shape } from "./shape.ts";
import type { Where } from "./where.ts";

/** The operations on one type. They cover its subtypes too, and each row comes back as its own type. */
export type Collection<S extends Shape> = Reads<S> &
  Aggregates<S> &
  Changes<S> &
  (S["abstract"] extends true ? unknown : Inserts<S>);

export interface Reads<S extends Shape> {
  /** Every match, however many there are. */
  findMany<const I>(options?: Selection<S> & Including<S, I>): Query<Row<S, I>[]>;
  first<const I>(options?: Omit<Selection<S>, "limit"> & Including<S, I>): Query<Row<S, I> | null>;
  get<const I>(ref: Ref<S>, options?: Including<S, I>): Query<Row<S, I> | null>;
  /** Throws a NotFoundError where `get` gives null. */
  getOrThrow<const I>(ref: Ref<S>, options?: Including<S, I>): Query<Row<S, I>>;
  /** One page. Unlike an offset, a cursor skips and repeats nothing when other rows come and go. */
  page<const I>(
    options: Pick<Selection<S>, "where" | "orderBy"> &
      Including<S, I> & { readonly size: number; readonly after?: string | null },
  ): Query<Page<Row<S, I>>>;
  /** Every match, read a page at a time. */
  iterate<const I>(
    options?: Pick<Selection<S>, "where" | "orderBy"> & Including<S, I> & { readonly size?: number },
  ): AsyncIterable<Row<S, I>> & { toTypeQL(): string };
  /** Every relation in which the instance plays a role, with all its players. */
  connections(ref: Ref<S>): Query<Connection<S>[]>;
}

export interface Aggregates<S extends Shape> {
  count(options?: Filtered<S>): Query<number>;
  sum<P extends NumericPath<S>>(field: P, options?: Filtered<S>): Query<StatisticOf<S, "sum", P>>;
  mean<P extends NumericPath<S>>(field: P, options?: Filtered<S>): Query<StatisticOf<S, "mean", P>>;
  median<P extends NumericPath<S>>(field: P, options?: Filtered<S>): Query<StatisticOf<S, "median", P>>;
  /** The sample standard deviation. */
  std<P extends NumericPath<S>>(field: P, options?: Filtered<S>): Query<StatisticOf<S, "std", P>>;
  min<P extends OrderedPath<S>>(field: P, options?: Filtered<S>): Query<StatisticOf<S, "min", P>>;
  max<P extends OrderedPath<S>>(field: P, options?: Filtered<S>): Query<StatisticOf<S, "max", P>>;
  /** The count and several statistics, all from one snapshot. */
  aggregate<const A extends Statistics<S> & Filtered<S>>(options: A): Query<Totals<S, A>>;
  /** An instance belongs to one group for each of its values, and to the `null` group when it has none. */
  groupBy<const A extends Statistics<S> & Filtered<S> & { readonly by: readonly GroupField<S>[] }>(
    options: A,
  ): Query<Group<S, A>[]>;
}

export interface Changes<S extends Shape> {
  /** Replaces the given fields. Throws a NotFoundError when there is no such instance. */
  update(ref: Ref<S>, patch: Patch<S>): Query<S["row"]>;
  /** Gives the number of instances changed. */
  updateMany(options: { readonly where: Where<S>; readonly data: Patch<S> }): Query<number>;
  /** Reads each match and writes the patch that `data` makes from it, all or none. Gives the changed rows. */
  updateEach(options: {
    readonly where: Where<S>;
    readonly data: (row: S["row"]) => Patch<S> | PromiseLike<Patch<S>>;
  }): Query<S["row"][]>;
  /** Adds values or players to those that the instance has. */
  add(ref: Ref<S>, members: Members<S>): Query<S["row"]>;
  /** Takes away these values or players, and leaves the rest. */
  remove(ref: Ref<S>, members: Members<S>): Query<S["row"]>;
  /** Throws a NotFoundError when there is no such instance. */
  delete(ref: Ref<S>): Query<void>;
  /** Gives the number of instances deleted. `where: {}` deletes them all. */
  deleteMany(options: { readonly where: Where<S> }): Query<number>;
}

type Own<S> = S extends { own: infer Exact } ? Exact : S extends Shape ? S["row"] : never;

export interface Inserts<S extends Shape> {
  insert(data: Input<S>): Query<Own<S>>;
  /** Inserts all or none, in batches, and gives the rows in the same order. */
  insertMany(data: readonly Input<S>[]): Query<Own<S>[]>;
  /** Updates the instance that has this key, or with no key finds one that has all this data. Otherwise inserts. */
  put(data: Input<S>): Query<Own<S>>;
  putMany(data: readonly Input<S>[]): Query<Own<S>[]>;
}
