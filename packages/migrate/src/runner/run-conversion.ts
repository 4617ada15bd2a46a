import type { GivenRow } from "@typeloom/typedb";
import { printLiteral, toWire, type Value } from "@typeloom/typeql";
import { MigrationError } from "../errors.ts";
import { bulkWrite } from "../patterns.ts";
import { copyValueStages, deleteValuesQuery, keptValuesQuery } from "../plan/moves/conversion.ts";
import type { Conversion, ConvertStep } from "../plan/plan.ts";
import { code } from "../wording.ts";
import { type Ask, conceptOf, pagesOf, valueIn } from "./answers.ts";
import { ValueJudge } from "./value-judge.ts";

const BATCH_SIZE = 5_000;

interface Converted {
  readonly iid: string;
  readonly from: Value;
  readonly to: Value;
}

/** Checks every value, since TypeQL's own casts round without a word, and returns how many there were. */
export async function runConversion(ask: Ask, { conversion, query }: ConvertStep, hasGiven: boolean): Promise<number> {
  const judge = new ValueJudge({ valueType: conversion.valueType, annotations: [] });
  let count = 0;
  for await (const rows of pagesOf(ask, keptValuesQuery(conversion))) {
    const converted = rows.flatMap(({ a }): Converted[] => {
      const [concept, from] = [conceptOf(a), valueIn(a)];
      if (concept?.kind !== "attribute" || !from) throw new Error(`A value of ${conversion.attribute} cannot be read.`);
      const to = judge.admit(from);
      return to ? [{ iid: concept.iid, from, to }] : [];
    });
    count += rows.length;
    if (query || judge.count > 0) continue;
    await (hasGiven ? writeInBatches : writeOneByOne)(ask, conversion, converted);
  }
  if (judge.count > 0) {
    const message = `${judge.count.toLocaleString("en")} of the values of ${code(conversion.attribute)} cannot become ${conversion.valueType} unchanged: ${judge.examples.join(", ")}.`;
    throw new MigrationError("data-does-not-fit", message);
  }
  await ask(query ?? deleteValuesQuery(conversion.attribute));
  return count;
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
