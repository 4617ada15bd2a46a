import type { ir } from "@typeloom/model";
import type { Value, ValueType } from "@typeloom/typeql";
import { orderValues } from "../store/value-index.ts";
import { asDouble, asScaled, decimal, double, integer } from "./numbers.ts";

export interface Accumulator {
  add(value: Value): void;
  /** Nothing when there were too few values, as for the mean of none. */
  result(): Value | undefined;
}

export function createAccumulator(name: Exclude<ir.ReducerName, "count">, type: ValueType | undefined): Accumulator {
  switch (name) {
    case "min":
      return extreme(-1);
    case "max":
      return extreme(1);
    case "sum":
    case "mean":
      return total(name, type);
    case "median":
      return median(type);
    case "std":
      return deviation();
  }
}

function extreme(direction: 1 | -1): Accumulator {
  let best: Value | undefined;
  return {
    add(value) {
      if (!best || orderValues(value, best) * direction > 0) best = value;
    },
    result: () => best,
  };
}

function total(name: "sum" | "mean", type: ValueType | undefined): Accumulator {
  let count = 0;
  let exact = 0n;
  let rounded = 0;
  return {
    add(value) {
      count++;
      if (type === "double") rounded += asDouble(value);
      else exact += type === "integer" && value.type === "integer" ? value.value : asScaled(value);
    },
    result() {
      if (name === "mean" && count === 0) return undefined;
      const divisor = name === "mean" ? count : 1;
      if (type === "double") return double(rounded / divisor);
      if (type === "decimal") return decimal(exact / BigInt(divisor));
      return name === "mean" ? double(Number(exact) / count) : integer(exact);
    },
  };
}

function median(type: ValueType | undefined): Accumulator {
  const values: Value[] = [];
  return {
    add: (value) => void values.push(value),
    result() {
      const mean = total("mean", type);
      const middle = values.sort(orderValues).slice((values.length - 1) >> 1, (values.length >> 1) + 1);
      for (const value of middle) mean.add(value);
      return mean.result();
    },
  };
}

/** The standard deviation of a sample, by Welford's method, which loses nothing to large means. */
function deviation(): Accumulator {
  let count = 0;
  let mean = 0;
  let squares = 0;
  return {
    add(value) {
      const number = asDouble(value);
      const distance = number - mean;
      mean += distance / ++count;
      squares += distance * (number - mean);
    },
    result: () => (count > 1 ? double(Math.sqrt(squares / (count - 1))) : undefined),
  };
}
