import type { Schema } from "@typeloom/model";
import type { Problem } from "../errors.ts";
import type { Check, Finding } from "../hazards/hazard.ts";
import { holdsData } from "../impact/edges.ts";
import { type Ask, countIn, pagesOf, rowsOf, valueIn } from "./answers.ts";
import { EXAMPLES, showRow } from "./examples.ts";
import type { Database, RunOptions } from "./run.ts";
import { ValueJudge } from "./value-judge.ts";

export const DEFAULT_TIMEOUT_MS = 600_000;

/** Runs checks in one read transaction. `schema` is the live one. */
export async function runChecks(
  { server, name }: Database,
  schema: Schema,
  checks: readonly Check[],
  { signal, onProgress, timeoutMs = DEFAULT_TIMEOUT_MS }: RunOptions & { readonly timeoutMs?: number | undefined },
): Promise<Finding[]> {
  if (checks.length === 0) return [];
  const owners = new Set(
    [...schema.attributes.values()]
      .filter(holdsData)
      .flatMap((attribute) => attribute.owners.map(({ label }) => label)),
  );
  const transaction = await server.open(name, "read", { signal, transactionTimeoutMs: timeoutMs });
  const ask: Ask = (query, options) => transaction.query(query, { ...options, signal, timeoutMs });
  try {
    const findings: Finding[] = [];
    for (const [index, check] of checks.entries()) {
      const step = { number: index + 1, of: checks.length };
      await onProgress?.({ stage: "check", message: `Looking for ${check.description}`, step });
      findings.push({ check, ...(await runCheck(ask, check, owners)) });
    }
    return findings;
  } finally {
    await transaction.close();
  }
}

async function runCheck(ask: Ask, { query, valueRule }: Check, owners: ReadonlySet<string>) {
  if (valueRule) {
    const judge = new ValueJudge(valueRule);
    for await (const rows of pagesOf(ask, query)) {
      for (const value of rows.flatMap(({ a }) => valueIn(a) ?? [])) judge.admit(value);
    }
    return { count: judge.count, examples: judge.examples };
  }
  const count = countIn(await ask(`${query} reduce $count = count;`)) ?? 0;
  const examples: string[] = [];
  const rows = count > 0 ? rowsOf(await ask(`${query} limit ${EXAMPLES};`)) : [];
  for (const row of rows) examples.push(await showRow(ask, row, owners));
  return { count, examples };
}

export function describeFindings(findings: readonly Finding[]): string {
  return findings
    .flatMap(({ check, count, examples }) => [
      `- Found ${count.toLocaleString("en")}: ${check.description}.${check.advice ? ` ${check.advice}` : ""}`,
      ...examples.map((example) => `    ${example}`),
    ])
    .join("\n");
}

export const violationsIn = (findings: readonly Finding[]): Finding[] =>
  findings.filter(({ check, count }) => check.kind === "violation" && count > 0);

export function unfitData(findings: readonly Finding[]): Problem | undefined {
  const certain = violationsIn(findings).filter(({ check }) => check.decisive);
  if (certain.length === 0) return undefined;
  return { code: "data-does-not-fit", message: `The data does not fit the new schema.\n${describeFindings(certain)}` };
}
