import type { ObjectType } from "@typeloom/model";
import type { AttributeValue } from "../rows.ts";

/** What to call an instance: its name or title, or else what identifies it. */
export function captionOf(type: ObjectType, attributes: readonly AttributeValue[]): string | undefined {
  const preferences = [
    (label: string) => /^(?:name|title|label)$/i.test(label),
    (label: string) => /(?:name|title)$/i.test(label),
    (label: string) => type.owns.get(label)?.unique,
    (label: string) => type.kind === "entity" && type.owns.get(label)?.attribute.valueType === "string",
  ];
  return preferences.map((suits) => attributes.find((attribute) => suits(attribute.type))).find(Boolean)?.text;
}
