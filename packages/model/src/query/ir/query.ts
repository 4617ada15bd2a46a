import type { FetchObject } from "./fetch.ts";
import type { TypedFunction } from "./function.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Column } from "./variable.ts";

/** A data query that TypeDB would compile, with everything that running it needs. */
export interface TypedQuery extends Pipeline {
  readonly writes: boolean;
  /** The variables of `given`, or nothing when the query has no such stage. */
  readonly given: readonly Column[] | undefined;
  /** The columns of the final rows, in order of first mention. */
  readonly columns: readonly Column[];
  readonly fetch: FetchObject | undefined;
  /** The `with` functions, in order. */
  readonly preamble: readonly TypedFunction[];
  /** Every function that the query can reach, by key. */
  readonly functions: ReadonlyMap<string, TypedFunction>;
}
