import { RESERVED_NAMES } from "@typeloom/orm/schema";
import { camelCase, joinedCamelCase, type Naming, pascalCase } from "../../bundle/naming.ts";

/** What index.d.ts declares for itself, and the stems of the API's default unions. */
const OWN_TYPES = ["Shapes", "Typing", "SchemaClient", "SchemaTransaction", "Entity", "Relation"];
const HELPER_TYPES = ["InputOf", "PatchOf", "RefOf", "RowOf", "WhereOf"];

export const naming: Naming = {
  member: { convert: camelCase, reserved: RESERVED_NAMES },
  routine: { convert: joinedCamelCase, reserved: RESERVED_NAMES },
  type: { convert: pascalCase, reserved: new Set([...OWN_TYPES, ...HELPER_TYPES]) },
};
