import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  bigSchema,
  hasShared,
  installTqlgen,
  measure,
  report,
  repositoryPath,
  temporaryFolder,
} from "@typeloom/testing";
import { createConsumer } from "../src/testing/consumer.ts";
import { bundleOf, projectOf } from "../src/testing/projects.ts";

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

/** Whole commands, from the start of the process to the last file written. */
async function generating(): Promise<void> {
  const folder = temporaryFolder();
  const schema = join(folder.path, "big.tql");
  writeFileSync(schema, bigSchema(10_000));
  const time = (command: string, ...args: string[]) => measure(() => execFileSync(command, args, { stdio: "ignore" }));
  const typeloom = (...flags: string[]) =>
    time(
      process.execPath,
      repositoryPath("apps/cli/bin/typeloom.js"),
      "generate",
      schema,
      "--out",
      join(folder.path, "out"),
      ...flags,
    );
  const tqlgen = installTqlgen();
  report("Generating a client for 10,000 types", [
    { Tool: "Typeloom, TypeScript", "Time (ms)": await typeloom("--target", "typescript") },
    { Tool: "Typeloom, TypeScript with API models", "Time (ms)": await typeloom("--target", "typescript", "--api") },
    {
      Tool: "tqlgen, Go",
      "Time (ms)": tqlgen
        ? await time(tqlgen, "-schema", schema, "-out", join(folder.path, "models.go"), "-pkg", "models")
        : "skipped: `go install` failed",
    },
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
