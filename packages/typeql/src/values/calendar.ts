export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The years that TypeDB's dates can hold. */
export const MIN_YEAR = -262_143;
export const MAX_YEAR = 262_142;

const MILLIS_PER_DAY = 86_400_000;

/** Days since 1970-01-01 in the proleptic Gregorian calendar. JavaScript's dates cover all of TypeDB's years. */
export function daysFromCivil(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / MILLIS_PER_DAY;
}

export function civilFromDays(days: number): CivilDate {
  const date = new Date(days * MILLIS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function daysInMonth(year: number, month: number): number {
  return daysFromCivil(year, month + 1, 1) - daysFromCivil(year, month, 1);
}

/** Division that rounds down, as splitting a time before 1970 into days needs. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}
