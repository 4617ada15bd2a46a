import type { z } from "zod";
import { CardinalityError, describeIssues, type Issue, ValidationError } from "../errors.ts";
import { child } from "../query/expect.ts";
import { CARDINALITY } from "./fields.ts";

/** A wrong count is a CardinalityError whether the client or the server finds it. */
export function validate<Output>(validator: z.ZodType<Output>, input: unknown, at: string): Output {
  const result = validator.safeParse(input);
  if (result.success) return result.data;
  const found = result.error.issues;
  const issues = found.flatMap((issue) => toIssues(issue, at));
  const isCount = found.every((issue) => issue.code === "custom" && issue.params?.kind === CARDINALITY);
  throw isCount ? new CardinalityError(describeIssues(issues)) : new ValidationError(issues);
}

function toIssues(issue: z.core.$ZodIssue, at: string): Issue[] {
  const path = issue.path.reduce<string>(
    (parent, key) => child(parent, typeof key === "symbol" ? String(key) : key),
    at,
  );
  if (issue.code !== "unrecognized_keys") return [{ path, message: issue.message }];
  return issue.keys.map((key) => ({ path: child(path, key), message: "is not a field that can be written" }));
}
