import type { DocumentShape } from "../schema/definition.ts";
import type { Models } from "../schema/model.ts";
import { decoders, type WireValue } from "../values/wire.ts";

/** The answer of a saved `fetch`, with each value as its own type and not as its JSON form. */
export function decodeDocument(models: Models, shape: DocumentShape, json: unknown): unknown {
  if (json === null || json === undefined) return null;
  if (shape === "json") return json;
  if (shape === "attributes") {
    return mapEntries(json, (label, wire) => {
      const type = models.attributesByLabel.get(label)?.valueType ?? "json";
      return decodeDocument(models, Array.isArray(wire) ? { list: type } : type, wire);
    });
  }
  if (typeof shape === "string") return decoders[shape](json as WireValue);
  if ("list" in shape) return [json].flat().map((item) => decodeDocument(models, shape.list, item));
  return mapEntries(json, (key, value) => decodeDocument(models, shape.object[key] ?? "json", value));
}

function mapEntries(object: NonNullable<unknown>, convert: (key: string, value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(key, value)]));
}
