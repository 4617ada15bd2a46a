import { execFileSync } from "node:child_process";
import { hasShared, measure, readShared, report, sharedPath } from "@typeloom/testing";
import { format, parse } from "../src/index.ts";

async function timings(name: string, text: string) {
  // Small inputs get more runs, so that every row is timed with the code already optimised.
  const runs = Math.min(200, Math.max(7, Math.round(5_000_000 / text.length)));
  return {
    Input: name,
    KB: text.length / 1024,
    "Parse (ms)": await measure(() => parse(text), { runs, warmups: runs }),
    "Format (ms)": await measure(() => format(text), { runs, warmups: 2 }),
  };
}

if (hasShared) {
  const rows = [];
  for (const types of [100, 1_000, 10_000]) {
    const generator = [sharedPath("tools", "big-schema.mjs"), String(types)];
    const schema = execFileSync(process.execPath, generator, { encoding: "utf8", maxBuffer: 2 ** 26 });
    rows.push(await timings(`Schema of ${types.toLocaleString("en")} types`, schema));
  }
  rows.push(await timings("Bookstore data script", readShared("corpus", "bookstore", "data.tql")));
  report("Parsing and formatting", rows);
} else {
  console.log("Parsing and formatting: skipped, as the shared corpus is not beside the checkout.");
}
