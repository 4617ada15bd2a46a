import { floorDivide } from "./calendar.ts";
import { NANOS_PER_DAY, NANOS_PER_SECOND, type TimeZone } from "./value.ts";

const formats = new Map<string, Intl.DateTimeFormat>();

/** TypeDB's zone tables end with 2099, and the offset then in force holds for ever after. */
const LAST_TABULATED_MILLIS = Date.UTC(2099, 11, 31);

function formatFor(name: string): Intl.DateTimeFormat {
  const key = name.toLowerCase();
  const format = formats.get(key) ?? new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
  formats.set(key, format);
  return format;
}

/** The zone's name in its proper case, or undefined if there is no such zone. An alias stays an alias. */
export function zoneName(name: string): string | undefined {
  let resolved: string;
  try {
    resolved = formatFor(name).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
  if (resolved.toLowerCase() === name.toLowerCase()) return resolved;
  // ICU also knows three-letter names such as `PST` that the IANA database does not.
  return /^[a-z]{3}$/i.test(name) && !/^(?:[CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT)$/i.test(name) ? undefined : name;
}

/** How far the zone's clocks are ahead of UTC at an instant. */
export function offsetSecondsAt(zone: TimeZone, utcNanos: bigint): number {
  if (zone.kind === "offset") return zone.minutes * 60;
  const millis = Math.min(Number(floorDivide(utcNanos, 1_000_000n)), LAST_TABULATED_MILLIS);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([-+−])(\d\d):(\d\d)(?::(\d\d))?/.exec(formatFor(zone.name).format(millis)) ?? [];
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "+" || size === 0 ? size : -size;
}

/** The instants at which the zone's clocks show a time, earliest first: none in a gap, two when clocks go back. */
export function instantsAt(zone: TimeZone, localNanos: bigint): bigint[] {
  const offsetAt = (instant: bigint) => BigInt(offsetSecondsAt(zone, instant)) * NANOS_PER_SECOND;
  const offsets = new Set([offsetAt(localNanos - NANOS_PER_DAY), offsetAt(localNanos + NANOS_PER_DAY)]);
  return [...offsets].filter((offset) => offsetAt(localNanos - offset) === offset).map((offset) => localNanos - offset);
}
