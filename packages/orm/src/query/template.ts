import { invalid } from "../errors.ts";
import { literal } from "../values/literals.ts";
import type { ValueType } from "../values/value-types.ts";
import { expectValue } from "./expect.ts";

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#[^\n]*/gs;

const TYPE_BY_TAG: Readonly<Record<string, ValueType>> = {
  "[object Boolean]": "boolean",
  "[object BigInt]": "integer",
  "[object Date]": "datetime-tz",
  "[object Temporal.PlainDate]": "date",
  "[object Temporal.PlainDateTime]": "datetime",
  "[object Temporal.ZonedDateTime]": "datetime-tz",
  "[object Temporal.Duration]": "duration",
};

/** A tagged template as TypeQL, with each value as a literal of the type that it has in JavaScript. */
export function fillTemplate(template: TemplateStringsArray, values: readonly unknown[]): string {
  if (!Array.isArray(template?.raw)) throw invalid("", "expected a tagged template, so that values stay values");
  return template.raw.reduce((text, part, index) => {
    const at = `value ${index}`;
    // Between quotes, the literal's own quotes would end the string and let the value out.
    if (/["']/.test(text.replace(STRING_OR_COMMENT, ""))) throw invalid(at, "is inside quotes: remove them");
    const value = values[index - 1];
    return `${text}${literal(expectValue(typeOf(value), value, at))}${part}`;
  });
}

function typeOf(value: unknown): ValueType {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "integer" : "double";
  return TYPE_BY_TAG[Object.prototype.toString.call(value)] ?? "string";
}
