export const VALUE_TYPES = [
  "boolean",
  "integer",
  "double",
  "decimal",
  "string",
  "date",
  "datetime",
  "datetime-tz",
  "duration",
] as const;

export type ValueType = (typeof VALUE_TYPES)[number];

export type TimeZone =
  { readonly kind: "iana"; readonly name: string } | { readonly kind: "offset"; readonly minutes: number };

/** One value, held as exactly as TypeDB holds it. */
export type Value =
  | { readonly type: "boolean"; readonly value: boolean }
  | { readonly type: "integer"; readonly value: bigint }
  | { readonly type: "double"; readonly value: number }
  /** `scaled` is the number times `DECIMAL_SCALE`. */
  | { readonly type: "decimal"; readonly scaled: bigint }
  | { readonly type: "string"; readonly value: string }
  /** Days since 1970-01-01. */
  | { readonly type: "date"; readonly days: number }
  /** Nanoseconds since 1970-01-01T00:00, on a wall clock with no zone. */
  | { readonly type: "datetime"; readonly nanos: bigint }
  /** `nanos` is the instant, counted from 1970-01-01T00:00 in UTC. */
  | { readonly type: "datetime-tz"; readonly nanos: bigint; readonly zone: TimeZone }
  | { readonly type: "duration"; readonly months: number; readonly days: number; readonly nanos: bigint };

export type ValueOf<Type extends ValueType> = Extract<Value, { type: Type }>;

/** A value, or a sentence that says why the text names none. */
export type ValueResult =
  { readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: string };

export const DECIMAL_PLACES = 19;
export const DECIMAL_SCALE = 10n ** BigInt(DECIMAL_PLACES);
export const MIN_INTEGER = -(2n ** 63n);
export const MAX_INTEGER = 2n ** 63n - 1n;
export const NANOS_PER_SECOND = 1_000_000_000n;
export const NANOS_PER_DAY = 86_400n * NANOS_PER_SECOND;

const valueTypes: ReadonlySet<string> = new Set(VALUE_TYPES);

export function isValueType(name: string): name is ValueType {
  return valueTypes.has(name);
}
