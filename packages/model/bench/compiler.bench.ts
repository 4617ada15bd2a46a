import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bigSchema, hasShared, installTqlgen, measure, report, takeTurns } from "@typeloom/testing";
import { format, hasErrors, parse } from "@typeloom/typeql";
import { checkSchema, createSchemaChecker } from "../src/index.ts";

const SIZES = [100, 1000, 10_000];
const LARGEST = 10_000;
const TYPES_IN_A_SAMPLE = 20_000;

function check(text: string): void {
  if (hasErrors(checkSchema([{ path: "schema.tql", text }]).diagnostics)) throw new Error("The schema has errors.");
}

/**
 * The time of one run at each size, from samples that each work through the same number of types. A small run timed alone
 * usually ends before the garbage collector is due, and the median would drop the runs that pay for the rest.
 */
async function timesPerRun(texts: readonly string[], work: (text: string) => unknown): Promise<number[]> {
  const repeats = SIZES.map((types) => TYPES_IN_A_SAMPLE / types);
  const samples = texts.map((text, size) => () => {
    for (let run = 0; run < (repeats[size] ?? 0); run++) work(text);
  });
  await takeTurns(2, samples);
  return (await takeTurns(15, samples)).map((time, size) => time / (repeats[size] ?? 1));
}

async function scaling(): Promise<void> {
  const texts = SIZES.map(bigSchema);
  const rows = [];
  for (const [name, work] of Object.entries({ Parse: parse, "Parse and check": check, Format: format })) {
    const row: Record<string, string | number> = { Work: name };
    let previous: number | undefined;
    for (const [index, time] of (await timesPerRun(texts, work)).entries()) {
      const size = SIZES[index]?.toLocaleString("en");
      row[`${size} types (ms)`] = time;
      if (previous) row[`Growth to ${size}`] = time / previous;
      previous = time;
    }
    rows.push(row);
  }
  report("Parsing, checking and formatting a schema", rows);
}

type Edit = readonly [name: string, from: string, to: string];

const TYPE_EDITS: readonly Edit[] = [
  ["Change a cardinality", "owns size-20 @card(1..1)", "owns size-20 @card(1..12)"],
  ["Add a type", "entity item-0,", "entity extra, sub record-7;\nentity item-0,"],
  ["Edit a comment", "kept in area 99.", "kept in the last area."],
  ["Break the syntax", "owns state-20,", "owns ,"],
  ["Misspell a label", "owns state-20,", "owns stat-20,"],
];

const FUNCTION_EDITS: readonly Edit[] = [
  ["Edit a function", "has size-3 $size; $size > 10;", "has size-3 $size; $size > 100;"],
  ["Break a function", "has size-3 $size;", "has sise-3 $size;"],
];

/** Two functions for each of the first areas of the schema, of which one calls the other. */
function functions(count: number): string {
  const pair = (n: number) => `
fun large-items-${n}($keeper: keeper-${n}) -> { item-${n} }:
  match
    holding-${n} (keeper: $keeper, item: $item);
    $item has size-${n} $size; $size > 10;
    not { $keeper has state-${n} "closed"; };
  return { $item };
fun load-${n}($keeper: keeper-${n}) -> integer:
  match let $item in large-items-${n}($keeper); $item has size-${n} $weight;
  return sum($weight);
`;
  return Array.from({ length: count / 2 }, (_, n) => pair(n)).join("");
}

async function rechecking(title: string, text: string, edits: readonly Edit[]): Promise<void> {
  const full = await measure(() => check(text), { runs: 9, warmups: 3 });
  const rows = [];
  for (const [name, from, to] of edits) {
    if (!text.includes(from)) throw new Error(`The schema has no \`${from}\` to edit.`);
    const versions = [text.replace(from, to), text];
    const checker = createSchemaChecker();
    checker.check([{ path: "schema.tql", text }]);
    // Each run makes the edit and takes it back.
    const both = () => versions.map((version) => checker.check([{ path: "schema.tql", text: version }]));
    const recheck = (await measure(both, { runs: 15, warmups: 15 })) / 2;
    rows.push({ "One-line edit": name, "Recheck (ms)": recheck, "Share of a full check (%)": (100 * recheck) / full });
  }
  report(`Rechecking ${title}`, rows);
}

async function deepHierarchy(): Promise<void> {
  const rows = [];
  for (const depth of [1000, LARGEST]) {
    const level = (n: number) =>
      `attribute a${n}, value string; entity e${n}${n ? `, sub e${n - 1}` : ""}, owns a${n};`;
    const text = `define\n${Array.from({ length: depth }, (_, n) => level(n)).join("\n")}`;
    rows.push({ Depth: depth, "Parse and check (ms)": await measure(() => check(text)) });
  }
  report("Checking one chain of subtypes", rows);
}

/** A first check in a new process, which is what a command pays, beside tqlgen's whole run. */
async function coldStart(text: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "typeloom-bench-"));
  try {
    const schema = join(folder, "schema.tql");
    writeFileSync(schema, text);
    const script = fileURLToPath(new URL("./check-once.ts", import.meta.url));
    const once = JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, script, schema], { encoding: "utf8" }),
    );
    const tqlgen = installTqlgen();
    const flags = ["-schema", schema, "-out", join(folder, "models.go"), "-pkg", "models"];
    report(`A first run on ${LARGEST.toLocaleString("en")} types`, [
      {
        Tool: "Typeloom: read, parse and check",
        "Time (ms)": once.milliseconds,
        "Peak memory of the process (MB)": once.megabytes,
      },
      {
        Tool: "tqlgen: read, parse and generate Go",
        "Time (ms)": tqlgen
          ? await measure(() => execFileSync(tqlgen, flags), { runs: 3 })
          : "skipped: `go install` failed",
      },
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (hasShared) {
  const text = bigSchema(LARGEST);
  await scaling();
  await rechecking("10,000 types", text, TYPE_EDITS);
  const allEdits = [...TYPE_EDITS, ...FUNCTION_EDITS];
  await rechecking("10,000 types and 50 functions", text + functions(50), allEdits);
  await rechecking("1,000 types and 50 functions", bigSchema(1000) + functions(50), allEdits);
  await coldStart(text);
} else console.log("Skipped the large schemas: their generator is in ../shared, which is not there.");
await deepHierarchy();
