import { isTypeDBError } from "@typeloom/typedb";
import { MigrationError } from "../errors.ts";
import type { Step } from "../plan/plan.ts";
import { plural } from "../wording.ts";
import { type Ask, countIn } from "./answers.ts";
import type { RunOptions } from "./run.ts";
import { runConversion } from "./run-conversion.ts";

interface StepOptions extends Pick<RunOptions, "onProgress"> {
  readonly hasGiven: boolean;
}

/** Runs a plan's steps in an open schema transaction. TypeDB closes it when one fails. */
export async function runSteps(ask: Ask, steps: readonly Step[], { onProgress, hasGiven }: StepOptions): Promise<void> {
  for (const [index, step] of steps.entries()) {
    const position = { number: index + 1, of: steps.length };
    await onProgress?.({ stage: "apply", message: step.description, step: position });
    try {
      // A write is carried out in full however few of its answers are asked for.
      const count =
        step.kind === "convert"
          ? await runConversion(ask, step, hasGiven)
          : countIn(await ask(step.query, { answerCountLimit: 2 }));
      if (count !== undefined)
        await onProgress?.({ stage: "apply", message: `${plural(count, "row")}.`, step: position });
    } catch (cause) {
      if (!isTypeDBError(cause, "refused")) throw cause;
      const message = `Step ${position.number} of ${position.of} was refused, and nothing was changed. ${step.description}\n${step.query ?? ""}\n${cause.message}`;
      throw new MigrationError("step-failed", message, { cause });
    }
  }
}
