import { RESERVED_NAMES } from "@typeloom/orm/schema";
import { type Naming, pascalCase, snakeCase } from "../../bundle/naming.ts";

const words = (text: string) => text.split(/\s+/);

export const KEYWORDS: ReadonlySet<string> = new Set(
  words(`False None True and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),
);

/** A member of a class hides a built-in from the annotations and decorators beside it. */
const BUILT_INS = words("bool dict float int list property str tuple");

const MODEL_MEMBERS = words(`Config construct copy dict from_orm json mro parse_file parse_obj parse_raw register
  schema schema_json update_forward_refs validate model_computed_fields model_config model_construct model_copy
  model_dump model_dump_json model_extra model_fields model_fields_set model_json_schema model_parametrized_name
  model_post_init model_rebuild model_validate model_validate_json model_validate_strings`);

export const CLIENT_MEMBERS: ReadonlySet<string> = new Set(
  words("check_schema collection create_database functions owners queries read schema to_typeql transaction write"),
);

/** Python reads identifiers in NFKC, and Pydantic takes a leading underscore to mean private. */
function identifier(name: string): string {
  // Python 3.11 knows Unicode 14, whose identifiers cannot hold these.
  const normal = name.normalize("NFKC").replace(/\u200c|\u200d|\u30fb/g, "_");
  return normal.startsWith("_") ? `x${normal}` : normal;
}

const memberName = (label: string) => identifier(snakeCase(label));

export const FIELD_RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, ...BUILT_INS, ...MODEL_MEMBERS]);

/** The attribute behind a JSON key, which may be in camel case. */
export function attributeName(key: string): string {
  return memberName(key.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
}

export const naming: Naming = {
  member: { convert: memberName, reserved: new Set([...FIELD_RESERVED, ...RESERVED_NAMES, "type_", "TYPE_CHECKING"]) },
  routine: {
    convert: memberName,
    reserved: new Set([...KEYWORDS, ...BUILT_INS, "self", "order_by", "offset", "limit"]),
  },
  type: {
    convert: (label) => pascalCase(identifier(label)),
    // The last two are the stems of the API's default unions.
    reserved: new Set([...KEYWORDS, "TYPE_CHECKING", "Entity", "Relation"]),
  },
};
