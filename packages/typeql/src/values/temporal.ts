import { civilFromDays, daysFromCivil, daysInMonth, floorDivide, MAX_YEAR, MIN_YEAR } from "./calendar.ts";
import { NANOS_PER_DAY, NANOS_PER_SECOND, type TimeZone, type ValueOf, type ValueResult } from "./value.ts";
import { instantsAt, offsetSecondsAt, zoneName } from "./zones.ts";

const parts = /^([+-]?\d+)-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(.*))?$/;

/** Reads a well-formed date, datetime or datetime-tz literal. */
export function readMoment(text: string): ValueResult {
  const [, ...fields] = parts.exec(text) ?? [];
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = fields.map((field) => Number(field ?? 0));
  const [fraction = "", zoneText] = fields.slice(6);
  if (year < MIN_YEAR || year > MAX_YEAR) return { error: `A year must be from ${MIN_YEAR} to ${MAX_YEAR}.` };
  if (day < 1 || day > daysInMonth(year, month)) return { error: `There is no such date as ${text.split("T")[0]}.` };
  const days = daysFromCivil(year, month, day);
  if (zoneText === undefined) return { value: { type: "date", days } };
  if (hour > 23 || second > 59) return { error: `There is no such time of day as in ${text}.` };

  const seconds = BigInt(hour * 3600 + minute * 60 + second);
  const local = BigInt(days) * NANOS_PER_DAY + seconds * NANOS_PER_SECOND + BigInt(fraction.padEnd(9, "0"));
  return zoneText === "" ? { value: { type: "datetime", nanos: local } } : inZone(local, zoneText, text);
}

function inZone(local: bigint, zoneText: string, text: string): ValueResult {
  const zone = readZone(zoneText);
  if (typeof zone === "string") return { error: zone };
  const [nanos, later] = instantsAt(zone, local);
  if (nanos === undefined) return { error: `${text} never happens: the clocks go forward past it.` };
  if (later !== undefined) return { error: `${text} happens twice, as the clocks go back. Give an offset instead.` };
  const { year } = civilFromDays(Number(floorDivide(nanos, NANOS_PER_DAY)));
  if (year < MIN_YEAR || year > MAX_YEAR)
    return { error: `In UTC, ${text} is outside the years that TypeDB can hold.` };
  return { value: { type: "datetime-tz", nanos, zone } };
}

/** The zone, or a sentence that says why there is none. */
function readZone(text: string): TimeZone | string {
  if (text === "Z") return { kind: "offset", minutes: 0 };
  if (text.startsWith(" ")) {
    const name = zoneName(text.slice(1));
    return name ? { kind: "iana", name } : `There is no time zone called${text}.`;
  }
  // The grammar allows `+01`, but TypeDB then fails to read it.
  if (text.length === 3) return `An offset needs its minutes: write ${text}:00.`;
  const minutes = Number(text.slice(1, 3)) * 60 + Number(text.slice(-2));
  if (minutes >= 24 * 60) return "An offset must be under 24 hours.";
  return { kind: "offset", minutes: text.startsWith("-") ? 0 - minutes : minutes };
}

const pad = (number: number | bigint, width = 2) => String(number).padStart(width, "0");

export function printDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month)}-${pad(day)}`;
}

/** TypeDB always sends nine places, while people write as few as they need. */
export type Places = "all" | "needed";

export function printFraction(nanos: bigint, places: Places): string {
  const fraction = `.${pad(nanos, 9)}`;
  return places === "all" ? fraction : fraction.replace(/\.?0*$/, "");
}

export function printDatetime(nanos: bigint, places: Places): string {
  const days = floorDivide(nanos, NANOS_PER_DAY);
  const sinceMidnight = nanos - days * NANOS_PER_DAY;
  const seconds = sinceMidnight / NANOS_PER_SECOND;
  const clock = `${pad(seconds / 3600n)}:${pad((seconds / 60n) % 60n)}:${pad(seconds % 60n)}`;
  return `${printDate(Number(days))}T${clock}${printFraction(sinceMidnight % NANOS_PER_SECOND, places)}`;
}

export function localNanos({ nanos, zone }: ValueOf<"datetime-tz">): bigint {
  return nanos + BigInt(offsetSecondsAt(zone, nanos)) * NANOS_PER_SECOND;
}

export function printZoned(value: ValueOf<"datetime-tz">, places: Places): string {
  const { zone } = value;
  const local = printDatetime(localNanos(value), places);
  if (zone.kind === "iana") return `${local} ${zone.name}`;
  const size = Math.abs(zone.minutes);
  return `${local}${zone.minutes < 0 ? "-" : "+"}${pad(Math.floor(size / 60))}:${pad(size % 60)}`;
}
