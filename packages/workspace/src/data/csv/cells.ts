import { fromWire, parseLiteral, type ValueResult, type ValueType } from "@typeloom/typeql";
import { readMoment } from "./dates.ts";
import { readNumber } from "./numbers.ts";
import type { Convention } from "./options.ts";

const BLANK = /^(?:null|none|nil|nan|n\/?a|\\N|[-–—])$/i;
const TRUE = /^(?:true|t|yes|y|1|wahr|ja|vrai|oui)$/i;
const FALSE = /^(?:false|f|no|n|0|falsch|nein|faux|non)$/i;
const SPREADSHEET_ERROR = /^#(?:N\/A|(?:VALUE|REF|DIV\/0|NUM|NULL|SPILL|CALC)!|NAME\?|#{4,})$/;
/** What a spreadsheet makes of a long code, such as an ISBN or a phone number. */
const ROUNDED_CODE = /^\d(?:[.,]\d{1,5})?E\+(?:1[1-9]|[2-9]\d)$/;
const ROUNDED = "is in scientific notation, so a spreadsheet may have dropped digits";

/** Words such as NULL stand for a missing value only where they could not be the value itself. */
export function isBlank(cell: string, type: ValueType): boolean {
  return cell === "" || (type !== "string" && (cell.trim() === "" || BLANK.test(cell.trim())));
}

/** An error is worded to follow the quoted cell. */
export function readCell(cell: string, type: ValueType, convention: Convention | undefined): ValueResult {
  if (SPREADSHEET_ERROR.test(cell)) return { error: "is a spreadsheet's error, not a value" };
  // Exports wrap a cell as ="0042" to stop a spreadsheet from taking it for a number.
  const text = /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
  switch (type) {
    case "string":
      return ROUNDED_CODE.test(cell) ? { error: ROUNDED } : { value: { type, value: text } };
    case "boolean":
      if (!TRUE.test(text.trim()) && !FALSE.test(text.trim())) return { error: "is neither true nor false" };
      return { value: { type, value: TRUE.test(text.trim()) } };
    case "integer":
    case "double":
    case "decimal":
      return readNumeric(text.trim(), type, convention);
    case "date":
    case "datetime":
    case "datetime-tz":
      return readTemporal(text.trim(), type, convention);
    case "duration":
      return checked(fromWire(type, text.trim()), "is not a duration such as P1DT2H30M");
  }
}

function readNumeric(text: string, type: "integer" | "double" | "decimal", convention?: Convention): ValueResult {
  const number = readNumber(text, convention === "decimal-comma" ? convention : "decimal-point");
  if (!number) return { error: text.endsWith("%") ? "is a percentage: write it as a plain number" : "is not a number" };
  const { digits, maybeRounded } = number;
  const withPoint = digits.includes(".") ? digits : `${digits}.0`;
  if (type === "double") return checked(parseLiteral(withPoint), "is too large for a double");
  if (maybeRounded) return { error: ROUNDED };
  if (type === "decimal") return checked(parseLiteral(`${withPoint}dec`), "has more digits than a decimal holds");
  if (digits.includes(".")) return { error: "is not a whole number" };
  return checked(parseLiteral(digits), "does not fit in a 64-bit integer");
}

function readTemporal(text: string, type: "date" | "datetime" | "datetime-tz", convention?: Convention): ValueResult {
  const moment = readMoment(text, convention === "month-first" ? convention : "day-first");
  if (!moment) {
    if (/^\d{5}(?:[.,]\d+)?$/.test(text))
      return { error: "looks like a spreadsheet's day number: format it as a date" };
    const shortYear = /^\d{1,2}[./ -]\w+[./ -]\d{2}(?:\s|$)/.test(text);
    return { error: shortYear ? "has a two-digit year: write all four digits" : "is not a date such as 2025-03-31" };
  }
  const { date, time = "00:00:00", zone } = moment;
  if (type === "date") {
    return /[1-9]/.test(time) ? { error: "has a time of day, which a date would lose" } : parseLiteral(date);
  }
  if (type === "datetime" && zone) return { error: "has a time zone, which a datetime would lose" };
  if (type === "datetime-tz" && !zone) return { error: "has no time zone" };
  return checked(parseLiteral(`${date}T${time}${zone ?? ""}`), "names no single moment in time");
}

function checked(result: ValueResult, error: string): ValueResult {
  return result.value ? result : { error };
}
