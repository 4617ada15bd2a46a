import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bigSchema, repositoryPath, takeTurns } from "@typeloom/testing";
import { run } from "../src/testing/run.ts";

/** A whole command, which reads the file `schema` and writes to `out`. */
export type Generator = (schema: string, out: string) => Promise<unknown>;

export function typeloom(...flags: string[]): Generator {
  const cli = repositoryPath("apps/cli/bin/typeloom.js");
  return (schema, out) => run(process.execPath, [cli, "generate", schema, "--out", out, ...flags]);
}

/** Times each at 10,000 types, with a new output for every run. A small schema warms the caches first. */
export async function timeGenerators(folder: string, rounds: number, generators: Generator[]): Promise<number[]> {
  let runs = 0;
  const tasksAt = (types: number) => {
    const schema = join(folder, `big-${types}.tql`);
    writeFileSync(schema, bigSchema(types));
    return generators.map((generate) => () => generate(schema, join(folder, `out-${runs++}`)));
  };
  await takeTurns(1, tasksAt(10));
  return takeTurns(rounds, tasksAt(10_000));
}
