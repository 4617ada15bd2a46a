import { isTypeDBError } from "@typeloom/typedb";
import { MigrationError } from "../errors.ts";
import type { Step } from "../plan/plan.ts";
import { plural } from "../wording.ts";
import { type Ask, countIn } from "./answers.ts";
import { exhaust, repeatedPasses } from "./repeated-steps.ts";
import type { RunOptions } from "./run.ts";
import { runConversion } from "./run-conversion.ts";
import { refuseSurvivors, type StrandedValues } from "./stranded-values.ts";

interface StepOptions extends Pick<RunOptions, "onProgress"> {
  readonly hasGiven: boolean;
}

/** Runs a plan's steps in an open schema transaction. TypeDB closes it when one fails. */
export async function runSteps(ask: Ask, steps: readonly Step[], { onProgress, hasGiven }: StepOptions): Promise<void> {
  const passes = repeatedPasses(steps);
  const pending: StrandedValues[] = [];
  async function runStep(step: Step): Promise<number | undefined> {
    // A write is carried out in full however few of its answers are asked for.
    if (step.kind !== "convert") return countIn(await ask(step.query, { answerCountLimit: 2 }));
    const { count, stranded } = await runConversion(ask, step, hasGiven);
    if (stranded) pending.push(stranded);
    return count;
  }

  for (const [index, step] of steps.entries()) {
    const position = { number: index + 1, of: steps.length };
    await onProgress?.({ stage: "apply", message: step.description, step: position });
    try {
      const count = await runStep(step);
      await exhaust(ask, passes.get(index) ?? []);
      if (count !== undefined) {
        await onProgress?.({ stage: "apply", message: `${plural(count, "row")}.`, step: position });
      }
    } catch (cause) {
      if (!isTypeDBError(cause, "refused")) throw cause;
      const message = `Step ${position.number} of ${position.of} was refused, and nothing was changed. ${step.description}\n${step.query ?? ""}\n${cause.message}`;
      throw new MigrationError("step-failed", message, { cause });
    }
  }
  for (const stranded of pending) await refuseSurvivors(ask, stranded);
}
