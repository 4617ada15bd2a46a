import type { Plan } from "../client/query.ts";
import type { AnyRow } from "../decode/row.ts";
import { child, expectArray } from "../query/expect.ts";
import { allOf, has, isReferenced } from "../query/filters.ts";
import type { Assignment, Filter, Reference } from "../query/nodes.ts";
import { parsePatch } from "../query/parse-data.ts";
import { plainProjection } from "../query/parse-selection.ts";
import type { Model } from "../schema/model.ts";
import { update } from "./change.ts";
import { insert, parseNew } from "./insert.ts";
import { first, type Subject } from "./read.ts";

export function put(subject: Subject, data: unknown, at = "data"): Plan<AnyRow> {
  const { model } = subject;
  const assignments = parseNew(model, data, at);
  // Without the defaults, which are for new instances only.
  const given = parsePatch(model, data, at);
  const key = keyOf(model, assignments);
  const identity = key ? isReferenced(key) : allOf(given.assignments.flatMap(holds));
  const filter = allOf([{ kind: "type", model, exact: true }, identity]);

  const finding = first(subject, { filter, order: [], projection: plainProjection([model]) });
  const inserting = insert(subject, assignments);
  const updating = key && update(subject, key, given);
  return {
    statements: [...finding.statements, ...inserting.statements, ...(updating?.statements ?? [])],
    execute: (outer) =>
      outer.atomic({}, async (session) => {
        const found = await finding.execute(session);
        return found ? (updating?.execute(session) ?? found) : inserting.execute(session);
      }),
  };
}

export function putMany(subject: Subject, data: unknown): Plan<AnyRow[]> {
  const plans = expectArray(data, "data").map((each, index) => put(subject, each, child("data", index)));
  return {
    statements: plans.flatMap(({ statements }) => statements),
    execute: (outer) =>
      outer.atomic({}, async (session) => {
        const rows: AnyRow[] = [];
        for (const plan of plans) rows.push(await plan.execute(session));
        return rows;
      }),
  };
}

function keyOf(model: Model, assignments: readonly Assignment[]): Reference | undefined {
  const keys = assignments.flatMap((assignment): Reference[] =>
    assignment.kind === "values" && assignment.field.key
      ? assignment.values.map((value) => ({ kind: "key", scope: [model], field: assignment.field, value }))
      : [],
  );
  return keys[0];
}

function holds(assignment: Assignment): Filter[] {
  if (assignment.kind === "players") {
    return assignment.players.map((player) => ({
      kind: "player",
      role: assignment.field,
      filter: isReferenced(player),
    }));
  }
  return assignment.values.map((value) => has({ field: assignment.field }, [{ comparator: "==", values: [value] }]));
}
