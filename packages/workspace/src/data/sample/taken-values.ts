import { fromWire } from "@typeloom/typeql";
import type { Session } from "../browse/describe.ts";
import { rowsOf } from "../rows.ts";
import { uniquenessKey } from "./attributes.ts";

const MAX_VALUES = 100_000;

/** The values of unique attributes that the database holds already, which a sample must not repeat. */
export async function takenValues({ transaction, schema }: Session): Promise<Set<string>> {
  const taken = new Set<string>();
  for (const attribute of schema.attributes.values()) {
    const { label, valueType, owners } = attribute;
    if (attribute.abstract || !valueType || !owners.some(({ owns }) => owns.get(label)?.unique)) continue;
    const answer = await transaction.query(`match $value isa! ${label};`, { answerCountLimit: MAX_VALUES });
    for (const { data } of rowsOf(answer)) {
      const { value } = data.value && "value" in data.value ? fromWire(valueType, String(data.value.value)) : {};
      if (value) taken.add(uniquenessKey(attribute, value));
    }
  }
  return taken;
}
