import {
  castValue,
  fromWire,
  MAX_INTEGER,
  MIN_INTEGER,
  NANOS_PER_DAY,
  parseLiteral,
  printLiteral,
  toWire,
  type Value,
  type ValueType,
} from "@typeloom/typeql";
import { plainDigits } from "./digits.ts";

const UTC = { kind: "offset", minutes: 0 } as const;

/** The same value in another value type, or nothing when the conversion would lose any of it. */
export function convertValue(value: Value, to: ValueType): Value | undefined {
  if (value.type === to) return value;
  if (to === "string") return { type: to, value: textOf(value) };
  switch (value.type) {
    case "string":
      return fromText(value.value, to);
    case "boolean":
      return fromDigits(value.value ? "1" : "0", to);
    case "integer":
      return to === "double" ? exactDouble(value.value) : fromDigits(textOf(value), to);
    case "double":
      return fromDigits(Number.isInteger(value.value) ? String(BigInt(value.value)) : String(value.value), to);
    case "decimal":
      return fromDigits(textOf(value), to);
    case "date":
      return fromMoment(BigInt(value.days) * NANOS_PER_DAY, to);
    case "datetime":
      return fromMoment(value.nanos, to);
    case "datetime-tz":
      return isUtc(value.zone) ? fromMoment(value.nanos, to) : undefined;
    case "duration":
      return undefined;
  }
}

function isUtc(zone: Extract<Value, { type: "datetime-tz" }>["zone"]): boolean {
  return zone.kind === "offset" ? zone.minutes === 0 : /^(Etc\/)?UTC$/.test(zone.name);
}

function textOf(value: Value): string {
  return value.type === "decimal" ? toWire(value).replace(/dec$/, "") : printLiteral(value);
}

function exactDouble(integer: bigint): Value | undefined {
  return BigInt(Number(integer)) === integer ? { type: "double", value: Number(integer) } : undefined;
}

/** Leading zeros, a plus sign and spaces are information that a number would not keep. */
function fromText(text: string, to: ValueType): Value | undefined {
  if (to === "integer" || to === "double" || to === "decimal") return fromDigits(text, to);
  const parsed = text === text.trim() ? parseLiteral(text).value : undefined;
  return parsed?.type === to ? parsed : parsed?.type === "date" ? castValue(parsed, to) : undefined;
}

/** A double stands for the shortest digits that name it, so 0.1 converts to 0.1dec and back. */
function fromDigits(written: string, to: ValueType): Value | undefined {
  const digits = plainDigits(written);
  if (digits === undefined) return undefined;
  switch (to) {
    case "boolean":
      return digits === "0" || digits === "1" ? { type: to, value: digits === "1" } : undefined;
    case "integer": {
      const value = digits.includes(".") ? undefined : BigInt(digits);
      return value !== undefined && value >= MIN_INTEGER && value <= MAX_INTEGER ? { type: to, value } : undefined;
    }
    case "double":
      return plainDigits(String(Number(digits))) === digits ? { type: to, value: Number(digits) } : undefined;
    case "decimal": {
      const { value } = fromWire(to, digits.includes(".") ? digits : `${digits}.0`);
      return value && plainDigits(textOf(value)) === digits ? value : undefined;
    }
    default:
      return undefined;
  }
}

/** A time with no zone is taken to be in UTC. */
function fromMoment(nanos: bigint, to: ValueType): Value | undefined {
  if (to === "datetime") return { type: to, nanos };
  if (to === "datetime-tz") return { type: to, nanos, zone: UTC };
  return to === "date" && nanos % NANOS_PER_DAY === 0n ? { type: to, days: Number(nanos / NANOS_PER_DAY) } : undefined;
}
