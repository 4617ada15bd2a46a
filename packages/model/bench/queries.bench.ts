import { execFileSync } from "node:child_process";
import { hasShared, measure, readShared, report, sharedPath } from "@typeloom/testing";
import { hasErrors } from "@typeloom/typeql";
import { checkQuery, complete, readSchema, type Schema } from "../src/index.ts";

const QUERY = `match
  $i isa item-7, has size-7 > 10, has name-7 $name;
  holding-7 (item: $i, keeper: $k);
  not { link-7 (source: $k); };
fetch { "name": $name, "state": $k.state-7 };`;
const REPEATS = 50;

function check(schema: Schema, text: string): void {
  if (hasErrors(checkQuery(schema, text).diagnostics)) throw new Error("The query has errors.");
}

async function each(work: () => unknown): Promise<number> {
  return (await measure(() => Array.from({ length: REPEATS }, work))) / REPEATS;
}

async function editing(): Promise<void> {
  const rows = [];
  for (const types of [100, 1000, 10_000]) {
    const script = sharedPath("tools", "big-schema.mjs");
    const schema = readSchema(
      execFileSync(process.execPath, [script, String(types)], { encoding: "utf8", maxBuffer: 2 ** 26 }),
    );
    rows.push({
      Types: types,
      "First check (ms)": await measure(() => check(schema, QUERY), { runs: 1, warmups: 0 }),
      "Later checks (ms)": await each(() => check(schema, QUERY)),
      "Completion (ms)": await each(() => complete(schema, QUERY, QUERY.indexOf("name-7"))),
    });
  }
  report("Type-checking a query with a join, a negation and a fetch", rows);
}

async function dataFiles(): Promise<void> {
  const rows = [];
  for (const name of ["bookstore", "cyber-threat-intelligence", "social-network"]) {
    const [schema, text] = [
      readSchema(readShared("corpus", name, "schema.tql")),
      readShared("corpus", name, "data.tql"),
    ];
    rows.push({
      Data: name,
      "Size (kB)": text.length / 1000,
      "Parse and check (ms)": await measure(() => check(schema, text), { runs: 3 }),
    });
  }
  report("Type-checking a data file", rows);
}

if (hasShared) {
  await dataFiles();
  await editing();
} else console.log("Skipped the query benchmarks: they need the shared corpus.");
