export { schemaText, typeSchemaText } from "./schema-text.ts";
export { applySchemaQuery, commitSchema, emptySchemaState, loadSchemaState, type SchemaState } from "./state.ts";
