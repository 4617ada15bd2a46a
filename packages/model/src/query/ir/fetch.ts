import type { Span } from "@typeloom/typeql";
import type { FunctionBody } from "./function.ts";
import type { Pipeline } from "./pipeline.ts";
import type { VariableId, VariableType } from "./variable.ts";

export interface FetchEntry<Value> {
  readonly key: string;
  readonly value: Value;
}

interface FetchEntries<Value> {
  readonly kind: "object";
  readonly entries: readonly FetchEntry<Value>[];
  readonly span: Span;
}

/** `{ $x.* }` */
interface FetchAll {
  readonly kind: "all-attributes";
  readonly owner: VariableId;
  /** Set by inference. */
  readonly ownerType?: VariableType | undefined;
  readonly span: Span;
}

export type FetchObject<Value = FetchValue> = FetchEntries<Value> | FetchAll;

export type FetchValue =
  | FetchEntries<FetchValue>
  | FetchAll
  | ({ readonly span: Span } & (
      | { readonly kind: "variable"; readonly id: VariableId; readonly type: VariableType }
      | { readonly kind: "label"; readonly label: string }
      /** `$x.name`, or `[$x.name]` when `list`. */
      | { readonly kind: "attribute"; readonly owner: VariableId; readonly attribute: string; readonly list: boolean }
      /** An expression, a call or a `match … return`. With `list`, every value of every row that it returns. */
      | { readonly kind: "function"; readonly body: FunctionBody; readonly list: boolean }
      /** `[match … fetch {…};]` */
      | { readonly kind: "subquery"; readonly pipeline: Pipeline; readonly fetch: FetchObject }
    ));
