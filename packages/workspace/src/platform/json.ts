import { Prisma } from "@typeloom/db";

/** Plain data for a Json column; null and undefined clear it. */
export function toJson(value: unknown): Prisma.InputJsonValue | typeof Prisma.DbNull {
  return value === null || value === undefined ? Prisma.DbNull : (value as Prisma.InputJsonValue);
}

/** A Json column that only our own code writes, as the type it was written from. */
export function fromJson<T>(value: Prisma.JsonValue): T | null {
  return value as T | null;
}
