import { readSchema, satisfies } from "@typeloom/model";
import { type Value, valueKey } from "@typeloom/typeql";
import type { Check } from "../hazards/hazard.ts";
import { convertValue } from "../values/convert.ts";
import { EXAMPLES, showValue } from "./examples.ts";

/** Converts the values of one attribute, and keeps count of those that do not fit. */
export class ValueJudge {
  count = 0;
  readonly examples: string[] = [];
  readonly #rule: NonNullable<Check["valueRule"]>;
  readonly #constraints;
  readonly #fromText = new Set<string>();

  constructor(rule: NonNullable<Check["valueRule"]>) {
    this.#rule = rule;
    this.#constraints = rule.annotations.flatMap((annotation) => {
      const { attributes } = readSchema(`define attribute a, value ${rule.valueType} ${annotation};`);
      return attributes.get("a")?.valueConstraints ?? [];
    });
  }

  /** The converted value, if it fits. */
  admit(value: Value): Value | undefined {
    const converted = convertValue(value, this.#rule.valueType);
    const fits = converted && this.#constraints.every((constraint) => satisfies(converted, constraint));
    if (fits && !this.#merges(value, converted)) return converted;
    if (++this.count <= EXAMPLES) this.examples.push(showValue(value));
    return undefined;
  }

  /** "1.5" and "1.50" are two values, and would become one. */
  #merges(value: Value, converted: Value): boolean {
    if (value.type !== "string" || converted.type === "string") return false;
    const { size } = this.#fromText;
    return this.#fromText.add(valueKey(converted)).size === size;
  }
}
