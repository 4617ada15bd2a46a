import { invalid } from "../errors.ts";
import { givenText, type TypedValue } from "../values/literals.ts";
import { expectArray, expectIid, expectValue } from "./expect.ts";
import { allOf, anyOf, has, NEVER, not } from "./filters.ts";
import type { Filter, SortKey, Test } from "./nodes.ts";

const FORMAT = 1;

/** A row's place in an order: its sort values, and the iid that breaks ties. */
export interface Position {
  readonly values: readonly (TypedValue | null)[];
  readonly iid: string;
}

export function encodeCursor(order: readonly SortKey[], { values, iid }: Position): string {
  const json = JSON.stringify([FORMAT, signature(order), iid, values.map((value) => value && portable(value))]);
  const ascii = json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return btoa(ascii).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Cursors come back from users, so each part is checked like any other argument. */
export function decodeCursor(order: readonly SortKey[], cursor: unknown): Position {
  try {
    const json = atob(String(cursor).replaceAll("-", "+").replaceAll("_", "/"));
    const [format, madeFor, iid, list] = expectArray(JSON.parse(json), "");
    if (format !== FORMAT || madeFor !== signature(order)) throw new RangeError("another order");
    const texts = expectArray(list, "");
    const values = order.map(({ path }, index) =>
      texts[index] === null ? null : expectValue(path.field.valueType, texts[index], ""),
    );
    return { values, iid: expectIid(iid, "") };
  } catch {
    throw invalid("after", "expected the `next` of a page with the same orderBy");
  }
}

/** Holds for the rows that come after `position`. An absent value sorts first. */
export function after(order: readonly SortKey[], position: Position): Filter {
  return order.reduceRight<Filter>(
    (tieBreak, { path, descending }, index) => {
      const value = position.values[index];
      const absent = path.field.min > 0 && !path.via ? NEVER : not(has(path));
      if (!value) return anyOf([descending ? NEVER : has(path), allOf([absent, tieBreak])]);
      return anyOf([
        has(path, [{ comparator: descending ? "<" : ">", values: [value] }]),
        descending ? absent : NEVER,
        allOf([has(path, tiesWith(value)), tieBreak]),
      ]);
    },
    { kind: "iid-after", iid: position.iid },
  );
}

/** One instant in two zones ties in a sort, but `==` may tell the two apart. */
function tiesWith(value: TypedValue): Test[] {
  const comparators = value.type === "datetime-tz" ? ([">=", "<="] as const) : (["=="] as const);
  return comparators.map((comparator) => ({ comparator, values: [value] }));
}

function signature(order: readonly SortKey[]): string {
  return order
    .map(({ path, descending }) => `${descending ? "-" : ""}${path.via?.label ?? ""}:${path.field.label}`)
    .join();
}

function portable(typed: TypedValue): string | number | boolean {
  return typeof typed.value === "number" || typeof typed.value === "boolean" ? typed.value : givenText(typed);
}
