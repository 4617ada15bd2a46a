import { fromWire } from "@typeloom/typeql";
import { BundleError } from "../bundle-error.ts";
import type { ApiField, ApiItem } from "./api-model.ts";

/** Gives the field back, unless the option has given it a default or a validator that does not fit its type. */
export function checkDefault(field: ApiField, option: string): ApiField {
  const { item, default: fallback } = field;
  const type = item.kind === "value" ? item.valueType : "id";
  if (item.kind === "value" && item.validators.length > 0 && type !== "string") {
    throw new BundleError(`${option}.validator`, `a pattern applies to strings, and ${field.name} is of type ${type}`);
  }
  if (fallback === undefined || fallback === null) return field;
  if (
    Array.isArray(fallback) === (field.count !== undefined) &&
    [fallback].flat().every((value) => fits(item, value))
  ) {
    return field;
  }
  throw new BundleError(
    `${option}.default`,
    `expected ${field.count ? "an array of values" : "a value"} of type ${type}`,
  );
}

function fits(item: ApiItem, value: string | number | boolean): boolean {
  if (item.kind !== "value") return item.kind === "id" && typeof value === "string";
  const allowed = item.valueType === "string" ? item.rules.find(({ values }) => values)?.values : undefined;
  if (allowed) return allowed.includes(value);
  switch (item.valueType) {
    case "boolean":
      return typeof value === "boolean";
    case "string":
      return typeof value === "string";
    case "double":
      return typeof value === "number";
    case "integer":
      return Number.isSafeInteger(value);
    case "decimal":
      return typeof value === "string" && /^-?\d+(\.\d{1,19})?$/.test(value);
    default:
      return typeof value === "string" && fromWire(item.valueType, value).value !== undefined;
  }
}
