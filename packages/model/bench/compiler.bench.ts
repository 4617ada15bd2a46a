import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bigSchema, hasShared, installTqlgen, measure, report } from "@typeloom/testing";
import { format, hasErrors, parse } from "@typeloom/typeql";
import { checkSchema, createSchemaChecker } from "../src/index.ts";

const SIZES = [100, 1000, 10_000];
const LARGEST = 10_000;

function check(text: string): void {
  if (hasErrors(checkSchema([{ path: "schema.tql", text }]).diagnostics)) throw new Error("The schema has errors.");
}

async function scaling(): Promise<void> {
  const rows = [];
  let previous: number | undefined;
  for (const types of SIZES) {
    const text = bigSchema(types);
    const runs = { runs: types === LARGEST ? 9 : 31, warmups: Math.ceil((3 * LARGEST) / types) };
    const checkMs = await measure(() => check(text), runs);
    rows.push({
      Types: types,
      "Parse (ms)": await measure(() => parse(text), runs),
      "Parse and check (ms)": checkMs,
      "Format (ms)": await measure(() => format(text), runs),
      "Check, times the row above": previous ? checkMs / previous : "",
    });
    previous = checkMs;
  }
  report("Parsing, checking and formatting a schema", rows);
}

async function rechecking(text: string): Promise<void> {
  const full = await measure(() => check(text), { runs: 9 });
  const edits: [name: string, from: string, to: string][] = [
    ["Change a cardinality", "owns size-500 @card(1..1)", "owns size-500 @card(1..12)"],
    ["Add a type", "entity item-0,", "entity extra, sub record-7;\nentity item-0,"],
    ["Edit a comment", "kept in area 999.", "kept in the last area."],
    ["Break the syntax", "owns state-500,", "owns ,"],
    ["Misspell a label", "owns state-500,", "owns stat-500,"],
  ];
  const rows = [];
  for (const [name, from, to] of edits) {
    const versions = [text, text.replace(from, to)];
    const checker = createSchemaChecker();
    checker.check([{ path: "schema.tql", text }]);
    // Each run makes the edit and takes it back.
    const both = () => versions.toReversed().map((version) => checker.check([{ path: "schema.tql", text: version }]));
    const recheck = (await measure(both, { runs: 21, warmups: 5 })) / 2;
    rows.push({ "One-line edit": name, "Recheck (ms)": recheck, "Share of a full check (%)": (100 * recheck) / full });
  }
  report(`Rechecking ${LARGEST.toLocaleString("en")} types`, rows);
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
  await rechecking(text);
  await coldStart(text);
} else console.log("Skipped the large schemas: their generator is in ../shared, which is not there.");
await deepHierarchy();
