import type { AnyRow } from "../decode/row.ts";
import type { Named } from "../schema/definition.ts";
import type { Schema } from "../schema/schema.ts";
import type { Instance } from "../types/shape.ts";
import type { Value } from "../values/value-types.ts";
import { toJson } from "./json-values.ts";

/** How the API's JSON differs from the client's rows. */
export interface Layout {
  readonly idField: string;
  readonly typeField: string;
  /** JSON keys, by the field's name in the client. */
  readonly renamed: Named<string>;
  /** The keys of fields that the options added, which no attribute backs. */
  readonly extras: readonly string[];
}

type Body = Readonly<Record<string, unknown>>;

export function converters(schema: Schema, { idField, typeField, renamed, extras }: Layout) {
  const keys = new Map(Object.entries(renamed));
  const names = new Map([...keys].map(([name, key]) => [key, name]));
  const identify = ({ iid, $type }: Instance) => ({ [idField]: iid, [typeField]: $type });

  function toOut(row: AnyRow): Body {
    const { attributes, roles } = schema.typeOf(row);
    const entries = [...attributes.values(), ...roles.values()]
      .filter(({ name, abstract }) => !abstract && row[name] !== undefined)
      .map((field) => [
        keys.get(field.name) ?? field.name,
        mapHeld(row[field.name], (item) => ("role" in field ? identify(item as Instance) : toJson(item as Value))),
      ]);
    return { ...identify(row), ...Object.fromEntries(entries) };
  }

  /** A field that the type lacks is passed on, so that the client refuses it and it is not lost. */
  function toInput({ [typeField]: label, ...body }: Body): Body {
    const { attributes, roles } = schema.typeOf({ $type: String(label) });
    const entries = Object.entries(body).flatMap(([key, json]) => {
      const name = names.get(key) ?? key;
      if (roles.has(name)) return [[name, mapHeld(json, (iid) => ({ iid }))]];
      return extras.includes(key) && !attributes.has(name) ? [] : [[name, json]];
    });
    return Object.fromEntries(entries);
  }

  return { toOut, toInput, toPatch: toInput };
}

function mapHeld(held: unknown, convert: (item: unknown) => unknown): unknown {
  if (held === null || held === undefined) return held;
  return Array.isArray(held) ? held.map(convert) : convert(held);
}
