import type { ValueType } from "@typeloom/typeql";
import { readMoment } from "./dates.ts";
import { readNumber } from "./numbers.ts";
import type { Convention } from "./options.ts";

/** A cell that can be read in two ways, where the rest of its column does not say which is meant. */
export interface Ambiguity {
  readonly cell: string;
  readonly readings: readonly { readonly convention: Convention; readonly meaning: string }[];
}

export interface Detection {
  readonly convention?: Convention | undefined;
  readonly ambiguity?: Ambiguity | undefined;
}

type Reader = readonly [convention: Convention, read: (cell: string) => string | undefined];

const NUMBER_READERS = [
  ["decimal-point", (cell) => readNumber(cell, "decimal-point")?.digits],
  ["decimal-comma", (cell) => readNumber(cell, "decimal-comma")?.digits],
] as const satisfies readonly Reader[];

const DATE_READERS = [
  ["day-first", (cell) => readMoment(cell, "day-first")?.date],
  ["month-first", (cell) => readMoment(cell, "month-first")?.date],
] as const satisfies readonly Reader[];

/** One cell such as 31/01/2025 or 2.5 settles its whole column, unless another cell points the other way. */
export function detectConvention(cells: readonly string[], type: ValueType): Detection {
  if (type === "string" || type === "boolean" || type === "duration") return {};
  const [[first, readFirst], [second, readSecond]] = type.startsWith("date") ? DATE_READERS : NUMBER_READERS;

  let [onlyFirst, onlySecond] = [0, 0];
  let ambiguity: Ambiguity | undefined;
  for (const cell of new Set(cells)) {
    const [one, other] = [readFirst(cell.trim()), readSecond(cell.trim())];
    if (one === other) continue;
    // A cell that is rejected whichever way it is read, such as 2,5 among whole numbers, says nothing of the others.
    if (type === "integer" && [one, other].every((digits) => digits === undefined || digits.includes("."))) continue;
    if (other === undefined) onlyFirst++;
    else if (one === undefined) onlySecond++;
    else {
      const readings = [
        { convention: first, meaning: one },
        { convention: second, meaning: other },
      ];
      ambiguity ??= { cell, readings };
    }
  }
  const settled = onlyFirst > 0 !== onlySecond > 0;
  return { convention: onlySecond > onlyFirst ? second : first, ambiguity: settled ? undefined : ambiguity };
}
