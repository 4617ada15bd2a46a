import { toJavaScriptPattern } from "@typeloom/orm/schema";
import { VALUE_TYPES } from "@typeloom/typeql";
import { z } from "zod";

export const TARGETS = ["typescript", "python", "json-schema", "docs"] as const;
export const VARIANTS = ["out", "create", "patch"] as const;

const label = z.string().min(1);
const className = z.string().regex(/^[A-Z][A-Za-z0-9]*$/, "expected a name such as BaseArtifact");
const fieldName = z.string().regex(/^[A-Za-z][\w-]*$/, "expected a name such as displayId");
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const fallback = z.union([scalar, z.null(), z.array(scalar)]);
const variants = z.array(z.enum(VARIANTS));
const pair = z.tuple([label, label]);

/** A field of an API model that no attribute backs. */
const extraField = z.strictObject({
  type: z.enum(VALUE_TYPES),
  many: z.boolean().default(false),
  required: z.boolean().default(false),
  default: fallback.optional(),
  description: z.string().optional(),
  validator: z.string().optional(),
  variants: variants.default([...VARIANTS]),
});

const validator = z.strictObject({
  pattern: z.string().refine((pattern) => toJavaScriptPattern(pattern) !== undefined, {
    error: "expected a regular expression with no flags, word boundaries or nested classes",
  }),
  attributes: z.array(label).default([]),
});

const base = z.strictObject({
  type: label,
  name: className,
  fields: z.array(label).optional(),
  extraFields: z.record(fieldName, extraField).default({}),
});

const override = z.strictObject({
  type: label,
  field: label,
  variants: variants.default([...VARIANTS]),
  required: z.boolean().optional(),
  default: fallback.optional(),
  validator: z.string().optional(),
  omit: z.boolean().default(false),
});

const composite = z
  .strictObject({
    name: className,
    base: label.optional(),
    include: z.array(label).min(1).optional(),
    exclude: z.array(label).default([]),
    extraFields: z.record(fieldName, extraField).default({}),
    sync: z.array(pair).default([]),
    variants: variants.default([...VARIANTS]),
  })
  .refine(({ base, include }) => (base === undefined) !== (include === undefined), {
    error: "expected either base or include",
  });

const apiOptions = z.strictObject({
  enabled: z.boolean().default(true),
  case: z.enum(["camel", "snake", "label"]).default("camel"),
  idField: fieldName.default("iid"),
  typeField: fieldName.default("type"),
  exclude: z.array(label).default([]),
  strictOutput: z.boolean().default(false),
  relationOutput: z.boolean().default(true),
  entityUnion: className.default("Entity"),
  relationUnion: className.default("Relation"),
  validators: z.record(className, validator).default({}),
  bases: z.array(base).default([]),
  overrides: z.array(override).default([]),
  sync: z.array(z.strictObject({ type: label, fields: pair })).default([]),
  composites: z.array(composite).default([]),
});

const npmName = z
  .string()
  .regex(/^(@[a-z0-9][\w.-]*\/)?[a-z0-9][a-z0-9._-]*$/, "expected a name such as @acme/shop-db");
const pythonName = z.string().regex(/^[a-z][a-z0-9_]*$/, "expected a name such as shop_db");

export const projectConfig = z.strictObject({
  $schema: z.string().optional(),
  targets: z.array(z.enum(TARGETS)).default(["typescript"]),
  implicitKeys: z.array(label).default([]),
  typescript: z.strictObject({ package: npmName.optional() }).default({}),
  python: z.strictObject({ package: pythonName.optional() }).default({}),
  /** A client has API models once the project has this section, even an empty one. */
  api: apiOptions.prefault({ enabled: false }),
});

export type Target = (typeof TARGETS)[number];
export type Variant = (typeof VARIANTS)[number];
export type ProjectConfig = z.output<typeof projectConfig>;
export type ApiOptions = ProjectConfig["api"];
export type ExtraField = z.output<typeof extraField>;
