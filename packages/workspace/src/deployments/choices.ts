import { z } from "zod";

const label = z.string().min(1).max(500);

/** The answers to what a diff cannot know. They are part of the plan, so changing one voids any approval. */
export const choicesInput = z.object({
  renames: z
    .array(z.object({ from: label, to: label }))
    .max(1000)
    .optional(),
  defaults: z
    .array(z.object({ owner: label, attribute: label, literal: z.string().max(10_000) }))
    .max(1000)
    .optional(),
  onDrift: z.enum(["adopt", "undo"]).optional(),
  /** Replaces the planned script, once verified to lead to the version's schema. */
  script: z.string().max(4_000_000).optional(),
});

export type Choices = z.infer<typeof choicesInput>;
