import type { Described } from "@typeloom/model";
import type { AttributeDefinition, Literal, OwnsDefinition } from "@typeloom/orm/schema";
import { castValue, parseLiteral, printLiteral, type Value, type ValueType } from "@typeloom/typeql";

export type Mutable<Source> = { -readonly [Key in keyof Source]: Source[Key] };
type Annotations = Mutable<OwnsDefinition & Pick<AttributeDefinition, "abstract" | "independent">>;

/** A declaration's annotations and comments, in the terms of the declarative API. They are added to `result`. */
export function describe(
  { annotations, comment, metadata }: Described,
  type?: ValueType,
  result: Annotations = {},
): Annotations {
  for (const annotation of annotations) {
    switch (annotation.name) {
      case "card":
        result.card = [annotation.min, annotation.max ?? null];
        break;
      case "regex":
        result.regex = annotation.pattern;
        break;
      case "range":
        result.range = [
          annotation.min ? toLiteral(annotation.min, type) : null,
          annotation.max ? toLiteral(annotation.max, type) : null,
        ];
        break;
      case "values":
        result.values = annotation.values.map((value) => toLiteral(value, type));
        break;
      case "doc":
        result.doc = annotation.text;
        break;
      case "meta":
        result.meta = { ...result.meta, [annotation.key]: annotation.value };
        break;
      default:
        result[annotation.name] = true;
    }
  }
  if (comment !== undefined) result.comment = comment;
  for (const { name, args } of metadata) {
    const value = name === "default" && type && args !== undefined ? defaultOf(args, type) : undefined;
    if (value) result.default = toLiteral(value, type);
    else result.tags = { ...result.tags, [name]: args ?? null };
  }
  return result;
}

function defaultOf(text: string, type: ValueType): Value | undefined {
  const { value } = parseLiteral(text.trim());
  return value && castValue(value, type);
}

/** An integer that bounds another type of number stays a bigint, so that it prints as it was written. */
function toLiteral(value: Value, attributeType: ValueType | undefined): Literal {
  if (value.type === "integer") {
    return attributeType === "integer" && Number.isSafeInteger(Number(value.value)) ? Number(value.value) : value.value;
  }
  return "value" in value ? value.value : printLiteral(value);
}
