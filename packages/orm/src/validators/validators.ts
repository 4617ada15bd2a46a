import { z } from "zod";
import { ValidationError } from "../errors.ts";
import { parseReference } from "../query/parse-reference.ts";
import { isMany } from "../schema/cardinality.ts";
import { concreteTypes } from "../schema/hierarchy.ts";
import type { AttributeField, Model, RoleField } from "../schema/model.ts";
import { literalValue } from "../values/constraints.ts";
import { counted, valueValidator } from "./fields.ts";

type AnyField = AttributeField | RoleField;

/** What `insert` takes. It fills in defaults. */
export const inputValidator = cached((model) =>
  strictFields(model, (field) => {
    const validator = counted(field, itemValidator(field));
    if ("default" in field && field.default !== undefined) {
      const value = literalValue(field.valueType, field.default);
      return validator.default(isMany(field) ? [value] : value);
    }
    return field.min > 0 ? validator : validator.optional();
  }),
);

/** What `update` takes. */
export const patchValidator = cached((model) =>
  strictFields(model, (field) => counted(field, itemValidator(field)).optional()),
);

/** What `add` and `remove` take. The server counts, since it knows what the instance has already. */
export const membersValidator = cached((model) =>
  strictFields(model, (field) => z.array(itemValidator(field)).optional()),
);

/** What reading the type gives: a union of its concrete types, told apart by `$type`. */
export const rowValidator = cached((model) => unionOf(concreteTypes(model).map(ownRowValidator)));

const playerValidator = cached((model) =>
  z.object({
    iid: z.string(),
    $type: z.literal(model.label),
    ...shapeOf(model.attributes.values(), (field) => counted(field, itemValidator(field))),
  }),
);

const ownRowValidator = cached((model) =>
  playerValidator(model).extend(
    shapeOf(model.roles.values(), (field) =>
      counted(field, unionOf(field.accepts.flatMap(concreteTypes).map(playerValidator))),
    ),
  ),
);

function unionOf([first, ...rest]: z.ZodObject[]): z.ZodType {
  if (!first) return z.never();
  return rest.length > 0 ? z.discriminatedUnion("$type", [first, ...rest]) : first;
}

function itemValidator(field: AnyField): z.ZodType {
  if ("valueType" in field) return valueValidator(field.valueType, field.rules);
  return z.unknown().superRefine((input, context) => {
    try {
      parseReference(field.accepts, input, "");
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      context.addIssue({ code: "custom", message: error.message, input });
    }
  });
}

function strictFields(model: Model, validatorOf: (field: AnyField) => z.ZodType): z.ZodObject {
  return z.strictObject(shapeOf([...model.attributes.values(), ...model.roles.values()], validatorOf));
}

function shapeOf<F extends AnyField>(fields: Iterable<F>, validatorOf: (field: F) => z.ZodType) {
  const stored = [...fields].filter((field) => !field.abstract);
  return Object.fromEntries(
    stored.map((field) => [field.name, field.doc ? validatorOf(field).describe(field.doc) : validatorOf(field)]),
  );
}

/** Validators are built on first use, so a large schema costs nothing to import. */
function cached<Validator>(build: (model: Model) => Validator): (model: Model) => Validator {
  const built = new WeakMap<Model, Validator>();
  return (model) => {
    const validator = built.get(model) ?? build(model);
    built.set(model, validator);
    return validator;
  };
}
