import type { ApiField, ApiObject } from "./api-model.ts";

/** The keys of an object's base that it does not have in the same form. */
export function replacedKeys({ base, fields }: ApiObject): string[] {
  return (base?.fields ?? []).filter((field) => !fields.includes(field)).map(({ name }) => name);
}

/** The fields that an object does not take from its base. */
export function ownFields({ base, fields }: ApiObject): readonly ApiField[] {
  return base ? fields.filter((field) => !base.fields.includes(field)) : fields;
}
