import { setImmediate } from "node:timers/promises";
import { getHeapStatistics } from "node:v8";
import { SandboxError } from "../errors.ts";
import { type Limits, MEGABYTE } from "../limits.ts";
import type { Work } from "./stream.ts";

const SLICE_MILLISECONDS = 8;
const STEPS_BETWEEN_CLOCK_READS = 512;
/** Queries that each keep to their limit could still fill the heap together, so large ones give way near its end. */
const CROWDED_HEAP = 0.8;
const LARGE_QUERY_BYTES = 16 * MEGABYTE;

type QueryLimits = Pick<Limits, "queryMilliseconds" | "queryMegabytes">;

/** Runs one piece of work in slices, and ends it when it is cancelled or takes too much time or memory. */
export class Budget {
  private steps = 0;
  private sliceEnd = Number.POSITIVE_INFINITY;
  private bytes = 0;

  constructor(
    private readonly limits: QueryLimits,
    /** Throws when the work is no longer wanted. */
    private readonly checkWanted: () => void = () => {},
  ) {}

  /** For work that must finish once begun, such as a commit, and that the size of the data bounds. */
  static unlimited(): Budget {
    return new Budget({ queryMilliseconds: Number.POSITIVE_INFINITY, queryMegabytes: Number.POSITIVE_INFINITY });
  }

  /** Counts work done, and says whether it is time to yield `PAUSE`. */
  tick(steps = 1): boolean {
    this.steps += steps;
    if (this.steps < STEPS_BETWEEN_CLOCK_READS) return false;
    this.steps = 0;
    return performance.now() >= this.sliceEnd;
  }

  /** Counts work that is costly but cannot pause, so that the next `tick` looks at the clock sooner. */
  spend(steps: number): void {
    this.steps += steps;
  }

  retain(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.limits.queryMegabytes * MEGABYTE) {
      throw overLimit("SBX2", `needs more than ${this.limits.queryMegabytes} MB of memory`);
    }
  }

  release(bytes: number): void {
    this.bytes -= bytes;
  }

  async run<Result>(work: Work<Result>): Promise<Result> {
    let spent = 0;
    for (;;) {
      this.checkWanted();
      const start = performance.now();
      this.sliceEnd = start + SLICE_MILLISECONDS;
      const step = work.next();
      if (step.done) return step.value;
      spent += performance.now() - start;
      if (spent > this.limits.queryMilliseconds) {
        throw overLimit("SBX1", `ran for more than ${this.limits.queryMilliseconds / 1000} s`);
      }
      if (this.bytes > LARGE_QUERY_BYTES && isHeapCrowded()) throw overLimit("SBX2", "needs more memory than is free");
      await setImmediate();
    }
  }
}

function isHeapCrowded(): boolean {
  const heap = getHeapStatistics();
  return heap.used_heap_size > heap.heap_size_limit * CROWDED_HEAP;
}

function overLimit(code: string, cause: string): SandboxError {
  return new SandboxError(
    code,
    `The sandbox cancelled the query, as it ${cause}. Look for patterns that share no variable and for recursion without an end, add a limit, or connect a TypeDB server.`,
  );
}
