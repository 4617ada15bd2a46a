import { z } from "zod";
import type { Layout } from "./converters.ts";

export type Model<Body> = z.ZodType<Body>;

/** What goes out may gain fields, so they are dropped. What comes in may not: a misspelt field would be lost. */
export const output = z.object;
export const input = z.strictObject;

export const id = z.string().regex(/^0x([0-9a-f]{2})+$/i, "expected an iid");

export function tag(labels: readonly string[]): z.ZodType<string> {
  return labels.length > 0 ? z.literal(labels) : z.never();
}

export function ref({ idField, typeField }: Layout, labels: readonly string[]): z.ZodObject {
  return z.object({ [idField]: id, [typeField]: tag(labels) });
}

export function union(typeField: string, [first, ...rest]: readonly z.ZodObject[]): z.ZodType {
  return first ? z.discriminatedUnion(typeField, [first, ...rest]) : z.never();
}

/** Where a body has only one field of a pair, the other takes its value before the model checks both. */
export function synced({ typeField }: Layout, pairs: readonly (readonly [string, string])[], model: z.ZodObject) {
  const fill = (body: Record<string, unknown>) => {
    const copies = pairs.flatMap(([a, b]) => [
      [a, body[b]],
      [b, body[a]],
    ]);
    const given = [...copies, ...Object.entries(body)].filter(([, value]) => value !== undefined);
    return Object.fromEntries(given);
  };
  // The type field stays in view, so that a union can still choose by it.
  return z
    .looseObject({ [typeField]: model.shape[typeField] })
    .transform(fill)
    .pipe(model);
}
