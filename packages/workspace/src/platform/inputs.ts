import { z } from "zod";

export const id = z.string().regex(/^[\w-]{1,64}$/, "That is not an id.");

/** One line that a person typed, such as a name. */
export const line = (what: string, max = 80) =>
  z
    .string()
    .trim()
    .min(1, `Enter ${what}.`)
    .max(max, `Keep ${what} to ${max} characters.`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, `Remove the control characters from ${what}.`);

/** Free text. PostgreSQL cannot store a NUL. */
export const prose = (what: string, max = 10_000) =>
  z
    .string()
    .trim()
    .max(max, `Keep ${what} to ${max} characters.`)
    .refine((text) => !text.includes("\0"), `Remove the NUL characters from ${what}.`);

/** The number of a version, a deployment or a change request within its project. */
export const serial = z
  .number()
  .int()
  .positive()
  .max(2 ** 31 - 1);

/** Lists are paged by descending number, which costs the same however long they are. */
export const page = z.object({ cursor: serial.nullish() });

export const PAGE_SIZE = 30;

export function pageOf<T extends { number: number }>(rows: T[]): { items: T[]; nextCursor: number | null } {
  const items = rows.slice(0, PAGE_SIZE);
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.number ?? null) : null };
}

/** The Prisma arguments that fetch the rows for `pageOf`. */
export function pageQuery<W>(where: W, cursor: number | null | undefined) {
  return {
    where: { ...where, ...(cursor ? { number: { lt: cursor } } : {}) },
    orderBy: { number: "desc" as const },
    take: PAGE_SIZE + 1,
  };
}
