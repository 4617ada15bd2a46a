export { Temporal } from "temporal-polyfill";
export { type ClientOptions, createClient } from "./client/create-client.ts";
export type { Query } from "./client/query.ts";
export type { Statement, TransactionOptions } from "./client/session.ts";
export {
  AuthenticationError,
  CardinalityError,
  ClientError,
  ConflictError,
  ConnectionError,
  ConstraintError,
  DatabaseError,
  type Issue,
  KeyViolationError,
  NotFoundError,
  SchemaMismatchError,
  TransactionError,
  ValidationError,
} from "./errors.ts";
export type { Mismatch } from "./live/compare.ts";
export type { Condition, Operand, Operands } from "./query/operand.ts";
export type { SchemaDefinition } from "./schema/definition.ts";
export type { AttributeField, AttributeModel, Link, Model, RoleField } from "./schema/model.ts";
export { defineSchema, type Schema, type Validators } from "./schema/schema.ts";
export type { Client, Database } from "./types/client.ts";
export type { Collection } from "./types/collection.ts";
export type { Input, Patch, Ref } from "./types/input.ts";
export type { Include, OrderBy, Page, Row } from "./types/selection.ts";
export type { Instance, Owns, Plays, Relates, Shape, Without } from "./types/shape.ts";
export type { Where } from "./types/where.ts";
export type { ValueInputs, Values, ValueType } from "./values/value-types.ts";
