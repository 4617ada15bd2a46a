import { bigSchema, hasShared, installTqlgen, measure, report, temporaryFolder } from "@typeloom/testing";
import { createConsumer } from "../src/testing/consumer.ts";
import { bundleOf, projectOf } from "../src/testing/projects.ts";
import { run } from "../src/testing/run.ts";
import { type Generator, timeGenerators, typeloom } from "./side-by-side.ts";

const USAGE = `import { connect } from "big-client";
const db = connect({ url: "http://localhost:8000", database: "big" });
const item = await db.item3.insert({ code3: "a", size3: 1 });
await db.holding3.insert({ keeper: { code3: "b" }, item: [item] });
export const found = await db.record3.findMany({
  where: { name3: { contains: "a" }, holding3: { some: { keeper: { state3: "open" } } } },
  include: { link3: { include: { target: { include: { link4: true } } } } },
});
export const groups = await db.holding3.groupBy({ by: ["keeper"], mean: ["item.size3"] });
`;

async function generating(): Promise<void> {
  const folder = temporaryFolder();
  const tqlgen = installTqlgen();
  const rivals: Generator[] = tqlgen
    ? [(schema, out) => run(tqlgen, ["-schema", schema, "-out", out, "-pkg", "models"])]
    : [];
  const [plain = 0, withApi = 0, theirs] = await timeGenerators(folder.path, 11, [
    typeloom("--target", "typescript"),
    typeloom("--target", "typescript", "--api"),
    ...rivals,
  ]);
  report("Generating a client for 10,000 types", [
    { Tool: "Typeloom, TypeScript", "Time (ms)": plain, "Of tqlgen's": theirs ? plain / theirs : "" },
    { Tool: "Typeloom, TypeScript with API models", "Time (ms)": withApi },
    { Tool: "tqlgen, Go", "Time (ms)": theirs ?? "skipped: `go install` failed" },
  ]);
  folder.remove();
}

/** The bundle's own declarations are checked too: `skipLibCheck` is off. */
async function typeChecking(): Promise<void> {
  const rows = [];
  let smallest: number | undefined;
  for (const types of [100, 1000]) {
    const consumer = createConsumer();
    consumer.install(bundleOf(projectOf(bigSchema(types)), "typescript", "big"));
    const files = [{ path: "usage.ts", text: `import "big-client/api";\n${USAGE}` }];
    const milliseconds = await measure(() => {
      const errors = consumer.typeCheck(files);
      if (errors) throw new Error(errors);
    });
    const instantiations = /Instantiations:\s+(\d+)/.exec(consumer.typeCheck(files, "--extendedDiagnostics"))?.[1];
    smallest ??= milliseconds;
    rows.push({
      Types: types,
      "tsc --strict (ms)": milliseconds,
      "Times the first": milliseconds / smallest,
      Instantiations: Number(instantiations),
    });
    consumer.remove();
  }
  report("Type-checking a bundle and a program that uses it", rows);
}

if (hasShared) {
  await generating();
  await typeChecking();
} else console.log("Skipped the large schemas: their generator is in ../shared, which is not there.");
