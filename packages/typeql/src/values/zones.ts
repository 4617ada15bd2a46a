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

/** Names that ICU knows and the IANA database does not, such as `PST`. */
const NOT_IANA =
  /^(?:(?![CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT|UTC)[a-z]{3}|SystemV\/.*|US\/Pacific-New|Canada\/East-Saskatchewan|Factory)$/i;

/** The words in the names of aliases that are not simply capitalised. */
const SPELLINGS = new Map(
  `ACT CDT CET CHAT CST EDT EET EST GB GMT HST IN LHI MDT MET MST NSW NZ PDT PRC PST ROC ROK SU UCT US UTC WET
  BajaNorte BajaSur ComodRivadavia DeNoronha EasterIsland`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

/** The zone's name in its proper case, or undefined if there is no such zone. An alias stays an alias. */
export function zoneName(name: string): string | undefined {
  if (NOT_IANA.test(name)) return undefined;
  let resolved: string;
  try {
    resolved = formatFor(name).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
  const lower = name.toLowerCase();
  if (resolved.toLowerCase() === lower) return resolved;
  // ICU gives only the zone that an alias stands for, and not how the alias is spelt.
  return lower.replace(/[a-z]+/g, (word) => SPELLINGS.get(word) ?? word.charAt(0).toUpperCase() + word.slice(1));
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
