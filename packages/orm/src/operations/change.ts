import type { Plan } from "../client/query.ts";
import { compileDelete, compileUpdate } from "../compile/update.ts";
import { countOf } from "../decode/concept-rows.ts";
import { type AnyRow, decodeRow, documentsOf } from "../decode/row.ts";
import { NotFoundError } from "../errors.ts";
import { isReferenced } from "../query/filters.ts";
import type { Filter, Reference, Update } from "../query/nodes.ts";
import { parsePatch } from "../query/parse-data.ts";
import { describeReference, parseReference } from "../query/parse-reference.ts";
import { plainProjection } from "../query/parse-selection.ts";
import { referencesOf } from "./insert.ts";
import { canHaveInstances, type Subject, select } from "./read.ts";
import { writeOne } from "./write-one.ts";

const NOTHING_CHANGED: Plan<number> = { statements: [], execute: async () => 0 };

function playersNeeded({ mode, assignments }: Update): Reference[] {
  return mode === "remove" ? [] : referencesOf(assignments);
}

export function update({ models, model }: Subject, reference: Reference, change: Update): Plan<AnyRow> {
  return writeOne(
    compileUpdate(model, isReferenced(reference), change, "rows"),
    [reference, ...playersNeeded(change)],
    (answer) => documentsOf(answer).map((document) => decodeRow(models, plainProjection([model]), document))[0],
    () => {
      const reason = change.computed.length > 0 ? "the attributes that the update reads" : "the roles that it writes";
      throw new NotFoundError(`There is no ${describeReference(reference)} that has ${reason}`);
    },
  );
}

export function updateMany({ model }: Subject, filter: Filter, change: Update): Plan<number> {
  if (!canHaveInstances(model)) return NOTHING_CHANGED;
  const statement = compileUpdate(model, filter, change, "count");
  return writeOne(
    statement,
    playersNeeded(change),
    (answer) => countOf(answer) || undefined,
    () => 0,
  );
}

/** The updates depend on what is read, so the plan shows only the read. */
export function updateEach(subject: Subject, filter: Filter, patchOf: (row: AnyRow) => unknown): Plan<AnyRow[]> {
  const { model } = subject;
  const finding = select(subject, { filter, order: [], projection: plainProjection([model]) });
  return {
    statements: finding.statements,
    execute: (outer) =>
      outer.atomic({}, async (session) => {
        // Every patch is made first, so that a wrong one writes nothing even inside a caller's transaction.
        const plans: Plan<AnyRow>[] = [];
        for (const row of await finding.execute(session)) {
          const reference = parseReference([model], row, "row");
          plans.push(update(subject, reference, parsePatch(model, await patchOf(row), "data")));
        }
        const rows: AnyRow[] = [];
        for (const plan of plans) rows.push(await plan.execute(session));
        return rows;
      }),
  };
}

export function deleteOne({ model }: Subject, reference: Reference): Plan<number> {
  return writeOne(
    compileDelete(model, isReferenced(reference)),
    [reference],
    (answer) => countOf(answer) || undefined,
    () => {
      throw new NotFoundError(`There was no ${describeReference(reference)}`);
    },
  );
}

export function deleteMany({ model }: Subject, filter: Filter): Plan<number> {
  if (!canHaveInstances(model)) return NOTHING_CHANGED;
  const statement = compileDelete(model, filter);
  return { statements: [statement], execute: async (session) => countOf(await session.run(statement)) };
}
