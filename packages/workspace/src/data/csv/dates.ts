import { daysInMonth } from "@typeloom/typeql";

export type DateOrder = "day-first" | "month-first";

/** Each part is spelled as in a TypeQL literal. */
export interface WrittenMoment {
  readonly date: string;
  readonly time: string | undefined;
  readonly zone: string | undefined;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i;
const TIME =
  /(?:T|,?\s+)(\d{1,2}):(\d{2})(?::(\d{2})(?:[.,](\d{1,9}))?)?\s*([ap]\.?m\.?)?\s*(Z|UTC|GMT|[-+]\d{2}(?::?\d{2})?|[a-z]+\/[\w/+-]+)?$/i;

/** Reads a date with an optional time and zone. A year needs four digits, since two do not say which century. */
export function readMoment(cell: string, order: DateOrder): WrittenMoment | undefined {
  const clock = TIME.exec(cell);
  const date = readDate(cell.slice(0, clock?.index).replace(WEEKDAY, ""), order);
  if (!date) return undefined;
  if (!clock) return { date, time: undefined, zone: undefined };

  const [, written = "", minutes, seconds = "00", fraction, half, zone] = clock;
  if (half && Number(written) > 12) return undefined;
  const hours = half ? (Number(written) % 12) + (/p/i.test(half) ? 12 : 0) : Number(written);
  const time = `${pad(hours)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}`;
  return { date, time, zone: zone?.includes("/") ? ` ${zone}` : zone?.replace(/^(?:z|utc|gmt)$/i, "Z") };
}

function readDate(text: string, order: DateOrder): string | undefined {
  const parts = /^\d{8}$/.test(text)
    ? [text.slice(0, 4), text.slice(4, 6), text.slice(6)]
    : text.replace(/(?<=\d)(?:st|nd|rd|th)\b/i, "").split(/[\s,./-]+/);
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return calendarDate(first, second, third);
  const monthFirst = /^\D/.test(first) || (/^\d/.test(second) && order === "month-first");
  return monthFirst ? calendarDate(third, first, second) : calendarDate(third, second, first);
}

function calendarDate(year: string, monthText: string, dayText: string): string | undefined {
  if (!/^\d{4}$/.test(year) || !/^\d{1,2}$/.test(dayText)) return undefined;
  const month = /^\d{1,2}$/.test(monthText)
    ? Number(monthText)
    : MONTHS.findIndex((name) => monthText.length >= 3 && name.startsWith(monthText.toLowerCase())) + 1;
  const day = Number(dayText);
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(Number(year), month);
  return exists ? `${year}-${pad(month)}-${pad(day)}` : undefined;
}

const pad = (number: number) => String(number).padStart(2, "0");
