import { mapPlan, type Plan } from "../client/query.ts";
import type { Statement } from "../client/session.ts";
import { compileConnections, compileSelect, entryNames } from "../compile/select.ts";
import { type AnyRow, type Document, decodeRow, documentsOf, modelLabelled, roleName } from "../decode/row.ts";
import { after, decodeCursor, encodeCursor } from "../query/cursor.ts";
import { expectCount, expectOptions, type Options } from "../query/expect.ts";
import { allOf, isReferenced } from "../query/filters.ts";
import type { Reference, Selection } from "../query/nodes.ts";
import { parseSelection, plainProjection } from "../query/parse-selection.ts";
import { concreteTypes } from "../schema/hierarchy.ts";
import type { Model, Models } from "../schema/model.ts";
import type { Page } from "../types/selection.ts";
import { decoders, type WireValue } from "../values/wire.ts";

/** The type that an operation is on, among its fellows. */
export interface Subject {
  readonly models: Models;
  readonly model: Model;
}

/** TypeDB refuses to match a type that can have no instances, where a caller expects no answers. */
export function canHaveInstances(model: Model): boolean {
  return concreteTypes(model).length > 0;
}

function documents(model: Model, text: string): Plan<readonly Document[]> {
  const statement: Statement = { type: "read", text };
  return {
    statements: [statement],
    execute: async (session) => (canHaveInstances(model) ? documentsOf(await session.run(statement)) : []),
  };
}

export function select({ models, model }: Subject, selection: Selection): Plan<AnyRow[]> {
  return mapPlan(documents(model, compileSelect(model, selection)), (found) =>
    found.map((document) => decodeRow(models, selection.projection, document)),
  );
}

export function first(subject: Subject, selection: Selection): Plan<AnyRow | null> {
  return mapPlan(select(subject, { ...selection, limit: 1 }), ([row]) => row ?? null);
}

export function get(subject: Subject, reference: Reference, options?: unknown): Plan<AnyRow | null> {
  const selection = parseSelection([subject.model], expectOptions(options, ["include"]));
  return first(subject, { ...selection, filter: isReferenced(reference) });
}

export function page({ models, model }: Subject, options: Options): Plan<Page<AnyRow>> {
  const size = expectCount(options.size, "size", 1);
  const selection = parseSelection([model], options);
  const { order, projection } = selection;
  const start =
    options.after === undefined || options.after === null ? [] : [after(order, decodeCursor(order, options.after))];
  // One row more than the page holds says whether there is another page.
  const text = compileSelect(model, { ...selection, filter: allOf([selection.filter, ...start]), limit: size + 1 });
  return mapPlan(documents(model, text), (found) => {
    const items = found.slice(0, size).map((document) => decodeRow(models, projection, document));
    const last = found.length > size ? found[size - 1] : undefined;
    if (!last) return { items, next: null };
    const values = order.map(({ path: { field } }, index) => {
      const wire = (last[entryNames.sortKey(index)] ?? null) as WireValue | null;
      return wire === null ? null : { type: field.valueType, value: decoders[field.valueType](wire) };
    });
    return { items, next: encodeCursor(order, { values, iid: last.iid }) };
  });
}

export function connections(
  { models, model }: Subject,
  reference: Reference,
): Plan<{ role: string; relation: AnyRow }[]> {
  const text = compileConnections(model, isReferenced(reference));
  if (text === undefined) return { statements: [], execute: async () => [] };
  return mapPlan(documents(model, text), (found) =>
    found.map((document) => {
      const relation = modelLabelled(models, document.type.label);
      return {
        role: roleName(relation, document.role?.label ?? ""),
        relation: decodeRow(models, plainProjection([relation]), document),
      };
    }),
  );
}
