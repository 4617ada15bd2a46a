import type { z } from "zod";
import { lazyMembers } from "../client/lazy-members.ts";
import { invalid } from "../errors.ts";
import type { Infer } from "../types/infer.ts";
import type { Input, Patch } from "../types/input.ts";
import type { Get, Instance, Shape, Typing } from "../types/shape.ts";
import { inputValidator, patchValidator, rowValidator } from "../validators/validators.ts";
import type { SchemaDefinition } from "./definition.ts";
import { family, isA, lineage } from "./hierarchy.ts";
import type { Model, Models } from "./model.ts";
import { printModels } from "./print.ts";
import { resolveModels } from "./resolve.ts";

type ObjectValidator<Fields> = z.ZodObject<{ [Key in keyof Fields]-?: FieldValidator<Fields[Key]> }>;
type FieldValidator<Field> = undefined extends Field
  ? z.ZodOptional<z.ZodType<Exclude<Field, undefined | CallableFunction>>>
  : z.ZodType<Field>;

export interface Validators<S extends Shape> {
  /** What reading the type gives. It also takes a row whose values have been through JSON as text. */
  readonly row: z.ZodType<S["row"]>;
  readonly input: ObjectValidator<Input<S>>;
  readonly patch: ObjectValidator<Patch<S>>;
}

type TypeName<T extends Typing> = keyof T["types"] & string;

/** A set of models: their description at run time, their validators and their TypeQL. */
export class Schema<T extends Typing = Typing> {
  /** For the type checker only. */
  declare readonly typing?: T;
  readonly models: Models;
  /** zod validators for each entity and relation type. */
  readonly validators: {
    readonly [Name in keyof T["types"]]: T["types"][Name] extends infer S extends Shape ? Validators<S> : never;
  };

  constructor(definition: SchemaDefinition) {
    this.models = resolveModels(definition);
    this.validators = Object.create(
      lazyMembers(this.models.types, (model) => ({
        row: rowValidator(model),
        input: inputValidator(model),
        patch: patchValidator(model),
      })),
    );
  }

  /** A type, with its attributes, its roles and the relations that it takes part in. */
  type(name: TypeName<T>): Model {
    const model = this.models.types.get(name);
    if (!model) throw invalid("", `there is no type named ${JSON.stringify(name)}`);
    return model;
  }

  typeOf(instance: Pick<Instance, "$type">): Model {
    const model = this.models.typesByLabel.get(instance.$type);
    if (!model) throw invalid("$type", `there is no type labelled ${JSON.stringify(instance.$type)}`);
    return model;
  }

  /** Nearest first. */
  supertypes(name: TypeName<T>): Model[] {
    return lineage(this.type(name)).slice(1);
  }

  /** Direct or not. */
  subtypes(name: TypeName<T>): Model[] {
    return family(this.type(name)).slice(1);
  }

  /** Whether the instance is of this type or of a subtype. */
  is<Row extends Instance, Name extends TypeName<T>>(
    instance: Row,
    name: Name,
  ): instance is Row & { $type: Get<Get<T["types"][Name], "row">, "$type"> } {
    return isA(this.typeOf(instance), this.type(name));
  }

  /** The models as one `define` query. */
  toTypeQL(): string {
    return printModels(this.models);
  }
}

/** Declares models. Rows, filters and inputs are typed from the definition itself. */
export function defineSchema<const Definition extends SchemaDefinition>(
  definition: Definition,
): Schema<Infer<Definition>> {
  return new Schema(definition);
}
