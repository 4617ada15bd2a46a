import type { WireValue } from "@typeloom/typedb";
import { fromWire, printLiteral, type Value, type ValueResult, type ValueType } from "@typeloom/typeql";

/** An entity's or a relation's. Nothing looser may be sent: a malformed attribute IID in `givenRows` panics TypeDB. */
export const IID = /^0x1[ef][0-9a-f]{20}$/i;

/** Reads what someone typed into a field. Text is taken exactly as it is. */
export function readInput(type: ValueType, text: string): ValueResult {
  if (type === "string") return fromWire(type, text);
  const trimmed = text.trim();
  return fromWire(type, type === "decimal" && /^-?\d+$/.test(trimmed) ? `${trimmed}.0` : trimmed);
}

/** A value for `givenRows`, where the server parses a string as the declared type and so rounds nothing. */
export function toGiven(value: Value): string {
  return value.type === "string" ? value.value : printLiteral(value);
}

/** A value from an answer, as a field shows it and `readInput` reads it back. */
export function inputText(type: ValueType, wire: WireValue): string {
  const { value } = fromWire(type, String(wire));
  if (!value) return String(wire);
  return type === "decimal" ? toGiven(value).replace(/dec$/, "") : toGiven(value);
}
