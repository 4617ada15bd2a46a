import { readdirSync } from "node:fs";
import { hasShared, readShared, sharedPath } from "@typeloom/testing";
import { parseQuery } from "@typeloom/typeql";
import { describe, expect, it } from "vitest";
import { applySchemaQuery, checkQuery, compileQuery, emptySchema, isServerHazard } from "../index.ts";

/** The prefixes of the codes that TypeDB gives before it runs a query. */
const COMPILER_CODE = /^\[(CEX|FER|FIN|FRP|FUN|INF|LIT|PIP|QUA|REP|WCP)\d+\]/;

/** Several scenarios load one large data file, which needs checking only once. */
const loaded = new Set();

/** Each data query of a scenario, with the schema that it met. */
function* dataQueries(steps) {
  let committed = emptySchema;
  let schema = emptySchema;
  for (const step of steps) {
    const refused = step.outcome === "refused";
    if (step.end === "commit" && !refused) committed = schema;
    if (step.open || step.end) schema = committed;
    if (step.file?.includes("/data") && loaded.size === loaded.add(step.file).size) continue;
    const text = step.file ? readShared(`corpus/${step.file}`) : step.query;
    const { query, diagnostics } = parseQuery(text ?? "");
    if (!query || diagnostics.length > 0) continue;
    if (query.kind === "pipeline") yield { step, schema, query, text };
    else if (!refused) schema = applySchemaQuery(schema, query, text).schema ?? schema;
  }
}

describe.skipIf(!hasShared)("queries that TypeDB was recorded on", () => {
  it.each(hasShared ? readdirSync(sharedPath("cases/scenarios")) : [])("get its verdict in %s", (file) => {
    const differences = [];
    for (const line of readShared(`cases/scenarios/${file}`).trim().split("\n")) {
      for (const { step, schema, query, text } of dataQueries(JSON.parse(line).steps)) {
        if (step.message?.startsWith("[TSV")) continue;
        const { ir, diagnostics } = compileQuery(schema, query);
        if (COMPILER_CODE.test(step.message ?? "") === (ir !== undefined)) {
          differences.push({ text, typedb: step.message, here: diagnostics[0]?.message });
        }
        const underlined = checkQuery(schema, text).diagnostics.filter(
          (each) => each.severity === "error" && !isServerHazard(each),
        );
        if (ir && step.outcome !== "refused" && underlined.length > 0) differences.push({ text, underlined });
      }
    }
    expect(differences).toEqual([]);
  });
});
