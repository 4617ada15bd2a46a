import type { Plan } from "../client/query.ts";
import type { Statement } from "../client/session.ts";
import { compileOwners } from "../compile/select.ts";
import { type AnyRow, decodeRow, documentsOf, modelLabelled } from "../decode/row.ts";
import { invalid } from "../errors.ts";
import { allOf, has, NEVER } from "../query/filters.ts";
import { attributeFilter } from "../query/parse-filter.ts";
import { plainProjection } from "../query/parse-selection.ts";
import { isA } from "../schema/hierarchy.ts";
import type { Models } from "../schema/model.ts";

export function owners(models: Models, name: string, value: unknown): Plan<AnyRow[]> {
  const attribute = models.attributes.get(name);
  const valueType = attribute?.valueType;
  if (!attribute || !valueType) throw invalid("attribute", `there is no attribute with values named "${name}"`);
  const owned = [...models.types.values()]
    .filter((model) => !model.abstract)
    .flatMap((model) => [...model.attributes.values()].map((field) => ({ model, field })))
    .filter(({ field }) => !field.abstract && isA(field.attribute, attribute));
  const [example] = owned;
  if (!example) return { statements: [], execute: async () => [] };

  // As an abstract field, the attribute matches its subtypes too.
  const field = { ...example.field, attribute, label: attribute.label, abstract: true };
  const filter = allOf([has({ field }), attributeFilter(field, value, "value")]);
  if (filter === NEVER) return { statements: [], execute: async () => [] };
  const statement: Statement = {
    type: "read",
    text: compileOwners(
      filter,
      owned.map(({ model }) => model),
    ),
  };
  return {
    statements: [statement],
    execute: async (session) =>
      documentsOf(await session.run(statement)).map((document) =>
        decodeRow(models, plainProjection([modelLabelled(models, document.type.label)]), document),
      ),
  };
}
