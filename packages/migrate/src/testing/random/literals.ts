import { VALUE_TYPES, type ValueType } from "@typeloom/typeql";
import type { Dice } from "./dice.ts";

/** Each list is in ascending order. Most values convert to several types, and the last of each to few. */
export const LITERALS: Readonly<Record<ValueType, readonly string[]>> = {
  boolean: ["false", "true"],
  integer: ["-4", "0", "1", "2", "3", "7", "40", "9007199254740993"],
  double: ["-4.0", "0.0", "1.0", "2.0", "3.0", "7.0", "40.0", "99.5"],
  decimal: ["-4.0dec", "0.0dec", "1.0dec", "2.0dec", "3.0dec", "7.0dec", "40.0dec", "99.25dec"],
  string: ['"-4"', '"0"', '"1"', '"2"', '"3"', '"40"', '"7"', '"say \\"hé\\"; end;"'],
  date: ["1969-12-31", "2020-01-01", "2024-02-29", "2031-07-04"],
  datetime: ["1969-12-31T00:00:00", "2020-01-01T00:00:00", "2024-02-29T00:00:00", "2031-07-04T01:02:03.000000004"],
  "datetime-tz": ["2020-01-01T00:00:00+00:00", "2024-02-29T00:00:00+00:00", "2031-07-04T01:02:03 Europe/London"],
  duration: ["P1D", "P1Y2M", "PT4H5M6.7S"],
};

export function anyValueType(dice: Dice): ValueType {
  const common: ValueType[] = ["string", "string", "integer", "integer", "double"];
  return dice.pick(dice.chance(0.6) ? common : VALUE_TYPES) ?? "string";
}

export function anyValueMark(dice: Dice, valueType: ValueType): [string, string] {
  const pool = LITERALS[valueType];
  const name = dice.pick(valueType === "string" ? ["regex", "values", "range"] : ["values", "range"]) ?? "values";
  const [min, max] = [dice.chance(0.7) ? pool[dice.below(2)] : "", dice.chance(0.7) ? pool.at(-1 - dice.below(2)) : ""];
  const args = {
    regex: dice.pick(['"^.+$"', '"^[-0-9]+$"', '"."']),
    range: `${min}..${max}`,
    values: pool.filter(() => dice.chance(0.9)).join(", "),
  }[name];
  return [name, `@${name}(${args})`];
}
