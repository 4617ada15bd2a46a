export { applySchemaQuery, checkCommit, type SchemaQueryResult, type SchemaRefusal } from "./alter/apply.ts";
export type { Census } from "./alter/census.ts";
export {
  type CheckedSchema,
  type CheckOptions,
  checkSchema,
  createSchemaChecker,
  type RecheckedSchema,
  type SchemaChecker,
} from "./check/check-schema.ts";
export { readSchema, SchemaError } from "./check/read-schema.ts";
export * from "./edit/index.ts";
export * from "./language/index.ts";
export * from "./merge/index.ts";
export * from "./project/tree.ts";
export * from "./query/index.ts";
export type * as ir from "./query/ir/index.ts";
export {
  type AnnotationOf,
  annotationCategory,
  type Cardinality,
  findAnnotation,
  isValueAnnotation,
  printAnnotation,
  printAnnotationWith,
  type SchemaAnnotation,
  sameAnnotation,
  type ValueAnnotation,
} from "./schema/annotation.ts";
export { declaredCardinality } from "./schema/constraints.ts";
export {
  type CapabilityDeclaration,
  type CapabilityKind,
  capabilitiesOf,
  type Described,
  docOf,
  type FieldDeclaration,
  type FunctionDeclaration,
  findCapability,
  findMetadata,
  type Metadata,
  type StructDeclaration,
  splitRoleLabel,
  type TypeDeclaration,
} from "./schema/declarations.ts";
export { emptySchema } from "./schema/graph/graph.ts";
export { isSubtypeOf, subtypesOf, supertypesOf } from "./schema/hierarchy.ts";
export { type CompiledPattern, compilePattern } from "./schema/pattern.ts";
export { type PrintOptions, printCapability, printSchema, printStruct, printType } from "./schema/print.ts";
export { satisfies } from "./schema/satisfies.ts";
export type * from "./schema/schema.ts";
export type { Site, SourceFile, SourceLocation } from "./schema/site.ts";
export { withoutTypes } from "./schema/without-types.ts";
