import { z } from "zod";

export const MOST_GIVEN_ROWS = 200;

/** What was typed for a script's `given` parameters: rows of texts, by parameter name. */
export const givenInputs = z.array(z.record(z.string(), z.string())).max(MOST_GIVEN_ROWS);

export type GivenInputs = z.infer<typeof givenInputs>;
