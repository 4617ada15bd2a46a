import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bigSchema, repositoryPath } from "@typeloom/testing";
import { run } from "../src/testing/run.ts";

/** The median milliseconds of each task. They take turns, so that a change in the machine's load falls on all alike. */
export async function takeTurns(rounds: number, tasks: readonly (() => unknown)[]): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(rounds / 2)] ?? Number.NaN);
}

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
