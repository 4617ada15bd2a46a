import { satisfies, type ValueAnnotation } from "@typeloom/model";
import {
  castValue,
  DECIMAL_SCALE,
  daysFromCivil,
  NANOS_PER_DAY,
  NANOS_PER_SECOND,
  type Value,
  type ValueType,
} from "@typeloom/typeql";
import type { Random } from "./random.ts";
import { plausibleText, textMatching } from "./text.ts";

export interface ValueRequest {
  readonly label: string;
  readonly type: ValueType;
  readonly constraints: readonly ValueAnnotation[];
  /** False for a value that is taken. */
  readonly isFree: (value: Value) => boolean;
}

const ATTEMPTS = 60;
const MINUTE = 60n * NANOS_PER_SECOND;
const FIRST_DAY = BigInt(daysFromCivil(2020, 1, 1));

/** Each ordered type as whole steps: where samples start when no range says, and how many steps they span. */
const SCALES = {
  integer: { start: 1n, span: 100n },
  double: { start: 100n, span: 10_000n },
  decimal: { start: 100n, span: 10_000n },
  date: { start: FIRST_DAY, span: 1_800n },
  datetime: { start: FIRST_DAY * 1_440n, span: 1_800n * 1_440n },
  "datetime-tz": { start: FIRST_DAY * 1_440n, span: 1_800n * 1_440n },
} as const;

/** Proposes values until one passes every constraint. Gives nothing when they seem to leave none. */
export function sampleValue(request: ValueRequest, random: Random): Value | undefined {
  const { type, constraints, isFree } = request;
  const fits = (value: Value | undefined): value is Value =>
    value !== undefined && constraints.every((constraint) => satisfies(value, constraint)) && isFree(value);
  const pickFrom = (values: readonly (Value | undefined)[]) =>
    random.pick(values.map((value) => value && castValue(value, type)).filter(fits));

  const listed = constraints.find((constraint) => constraint.name === "values");
  if (listed) return pickFrom(listed.values);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const value = propose(request, random, attempt);
    if (fits(value)) return value;
  }
  return pickFrom(rangesOf(constraints).flatMap(({ min, max }) => [min, max]));
}

const rangesOf = (constraints: readonly ValueAnnotation[]) => constraints.filter((each) => each.name === "range");

function propose({ label, type, constraints }: ValueRequest, random: Random, attempt: number): Value | undefined {
  switch (type) {
    case "boolean":
      return { type, value: random.fraction() < 0.5 };
    case "duration":
      return { type, months: 0, days: random.between(0, attempt), nanos: BigInt(random.between(1, 600)) * MINUTE };
    case "string": {
      const pattern = random.pick(constraints.filter((constraint) => constraint.name === "regex"))?.pattern;
      const floor = rangesOf(constraints)[0]?.min;
      const words = plausibleText(label, random, attempt > 2 ? random.between(2, 20 * attempt ** 2) : undefined);
      const ranged = floor?.type === "string" && attempt > 0 ? `${floor.value} ${words}` : words;
      const value = pattern !== undefined && attempt > 4 ? textMatching(pattern, random) : ranged;
      return value === undefined ? undefined : { type, value };
    }
    default: {
      const ranges = rangesOf(constraints);
      const [min] = ranges.flatMap((range) => stepsOf(range.min, type)).sort((a, b) => Number(b - a));
      const [max] = ranges.flatMap((range) => stepsOf(range.max, type)).sort((a, b) => Number(a - b));
      const span = SCALES[type].span * BigInt(1 + attempt ** 2);
      const { start } = SCALES[type];
      const low = min ?? (max === undefined || max > start ? start : max - span);
      const high = max ?? (low > start ? low : start) + span;
      return fromSteps(low + BigInt(Math.floor(random.fraction() * Number(high - low + 1n))), type);
    }
  }
}

function stepsOf(bound: Value | undefined, type: ValueType): bigint[] {
  const value = bound && castValue(bound, type);
  switch (value?.type) {
    case "integer":
      return [value.value];
    case "double":
      return Math.abs(value.value) < 1e15 ? [BigInt(Math.round(value.value * 100))] : [];
    case "decimal":
      return [(value.scaled * 100n) / DECIMAL_SCALE];
    case "date":
      return [BigInt(value.days)];
    case "datetime":
    case "datetime-tz":
      return [(value.nanos * 1_440n) / NANOS_PER_DAY];
    default:
      return [];
  }
}

function fromSteps(steps: bigint, type: keyof typeof SCALES): Value {
  switch (type) {
    case "integer":
      return { type, value: steps };
    case "double":
      return { type, value: Number(steps) / 100 };
    case "decimal":
      return { type, scaled: (steps * DECIMAL_SCALE) / 100n };
    case "date":
      return { type, days: Number(steps) };
    case "datetime":
      return { type, nanos: steps * MINUTE };
    case "datetime-tz":
      return { type, nanos: steps * MINUTE, zone: { kind: "offset", minutes: 0 } };
  }
}
