import { type AttributeField, isA, isMany, type Model, toJavaScriptPattern } from "@typeloom/orm/schema";

/** Values that pass their attribute's rules, and that differ each time where the rules let them. */
export class Samples {
  private count = 0;

  attributes(model: Model, inFull: boolean): Record<string, unknown> {
    const fields = [...model.attributes.values()].filter(({ abstract }) => !abstract);
    const shared = [...model.attributes.values()].filter(
      (field) => field.abstract || field.attribute.subtypes.length > 0,
    );
    // Attributes with an owned supertype count towards its limit together, so only one of each family is given.
    const familyOf = (field: AttributeField) => shared.find((other) => isA(field.attribute, other.attribute)) ?? field;
    const chosen = new Map<AttributeField, AttributeField>();
    for (const field of fields.toSorted((a, b) => b.min - a.min)) {
      const isNeeded = field.min > 0 || familyOf(field).min > 0;
      if (field.min > 0) chosen.set(chosen.has(familyOf(field)) ? field : familyOf(field), field);
      else if ((inFull || isNeeded) && !chosen.has(familyOf(field))) chosen.set(familyOf(field), field);
    }
    return Object.fromEntries(
      [...chosen.values()].flatMap((field) => {
        const values = Array.from({ length: Math.max(field.min, 1) }, () => this.value(field));
        return values.includes(undefined) ? [] : [[field.name, isMany(field) ? values : values[0]]];
      }),
    );
  }

  private value({ valueType, rules }: AttributeField): unknown {
    this.count += 1;
    const { count } = this;
    const listed = rules.find(({ values }) => values)?.values;
    if (listed) return listed[count % listed.length];
    const range = rules.find((rule) => rule.range)?.range;
    if (range) return valueType === "double" ? Number(range[0] ?? range[1]) : (range[0] ?? range[1]);
    const pattern = rules.find(({ regex }) => regex)?.regex;
    if (pattern) {
      const letters = String(count).replace(/\d/g, (digit) => "abcdefghij".charAt(Number(digit)));
      const candidates = [letters, ...(pattern.match(/\w+/g) ?? [])];
      return candidates.find((text) => new RegExp(toJavaScriptPattern(pattern) ?? "(?!)", "u").test(text));
    }
    const day = `${2000 + (count % 7000)}-02-03`;
    return {
      boolean: count % 2 === 0,
      integer: count,
      double: count + 0.5,
      decimal: `${count}.25`,
      string: `text "${count}"`,
      date: day,
      datetime: `${day}T04:05:06.000000007`,
      "datetime-tz": `${day}T04:05:06 Asia/Tokyo`,
      duration: `P${count}D`,
    }[valueType];
  }
}
