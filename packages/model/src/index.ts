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
  type SchemaAnnotation,
  sameAnnotation,
  type ValueAnnotation,
} from "./schema/annotation.ts";
export {
  type CapabilityDeclaration,
  type CapabilityKind,
  capabilitiesOf,
  type Described,
  docOf,
  type FieldDeclaration,
  type FunctionDeclaration,
  findMetadata,
  type Metadata,
  type StructDeclaration,
  type TypeDeclaration,
} from "./schema/declarations.ts";
export { isSubtypeOf, subtypesOf, supertypesOf } from "./schema/hierarchy.ts";
export type * from "./schema/schema.ts";
export type { Site, SourceFile, SourceLocation } from "./schema/site.ts";
