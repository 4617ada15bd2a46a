import type { GivenRow } from "@typeloom/typedb";
import { printLiteral, toWire, type Value } from "@typeloom/typeql";
import { bulkWrite } from "../patterns.ts";
import { copyValueStages, deleteValuesQuery, keptValuesQuery } from "../plan/moves/conversion.ts";
import type { Conversion, ConvertStep } from "../plan/plan.ts";
import { type Ask, conceptOf, pagesOf, valueIn } from "./answers.ts";
import { showValue } from "./examples.ts";
import { findStranded, type StrandedValues } from "./stranded-values.ts";
import { ValueJudge } from "./value-judge.ts";

const BATCH_SIZE = 5_000;

interface Converted {
  readonly iid: string;
  readonly from: Value;
  readonly to: Value;
}

interface ConversionResult {
  readonly count: number;
  readonly stranded?: StrandedValues;
}

/** Checks every value, since TypeQL's own casts round without a word. */
export async function runConversion(ask: Ask, step: ConvertStep, hasGiven: boolean): Promise<ConversionResult> {
  const { conversion } = step;
  const judge = new ValueJudge({ valueType: conversion.valueType, annotations: [] });
  const converted: Converted[] = [];
  const unfit = new Map<string, string>();
  for await (const rows of pagesOf(ask, keptValuesQuery(conversion))) {
    for (const { a } of rows) {
      const [concept, from] = [conceptOf(a), valueIn(a)];
      if (concept?.kind !== "attribute" || !from) throw new Error(`A value of ${conversion.attribute} cannot be read.`);
      const to = judge.admit(from);
      if (to) converted.push({ iid: concept.iid, from, to });
      else unfit.set(concept.iid, showValue(from));
    }
  }
  const stranded = unfit.size > 0 ? await findStranded(ask, conversion, unfit) : undefined;
  // A server from before `given` may lack the arithmetic too.
  if (step.query && hasGiven && !stranded) {
    await ask(step.query);
  } else {
    await (hasGiven ? writeInBatches : writeOneByOne)(ask, conversion, converted);
    await ask(deleteValuesQuery(conversion.attribute));
  }
  return { count: converted.length, ...(stranded && { stranded }) };
}

async function writeInBatches(
  ask: Ask,
  { attribute, valueType, spare, owners }: Conversion,
  all: readonly Converted[],
) {
  const query = bulkWrite(
    `given $a: ${attribute}, $value: ${valueType};`,
    `match $a isa! ${attribute};`,
    ...copyValueStages(spare, owners),
  );
  for (let start = 0; start < all.length; start += BATCH_SIZE) {
    const givenRows = all
      .slice(start, start + BATCH_SIZE)
      .map(({ iid, to }): GivenRow => ({ a: iid, value: to.type === "string" ? toWire(to) : printLiteral(to) }));
    await ask(query, { givenRows });
  }
}

/** For servers with no `given`. */
async function writeOneByOne(ask: Ask, { attribute, spare, owners }: Conversion, all: readonly Converted[]) {
  for (const { from, to } of all) {
    const find = `match $a isa! ${attribute}; $a == ${printLiteral(from)}; let $value = ${printLiteral(to)};`;
    await ask(bulkWrite(find, ...copyValueStages(spare, owners)));
  }
}
