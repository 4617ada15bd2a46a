import {
  type AttributeType,
  type CapabilityDeclaration,
  type ObjectType,
  printStruct,
  type Schema,
  type SchemaType,
} from "@typeloom/model";
import type {
  AttributeDefinition,
  Named,
  RelatesDefinition,
  RelationDefinition,
  SchemaDefinition,
  TypeDefinition,
} from "@typeloom/orm/schema";
import { isValueType } from "@typeloom/typeql";
import { describe } from "./annotations.ts";
import type { MemberNames } from "./members.ts";

interface Context {
  readonly schema: Schema;
  readonly names: MemberNames;
  readonly implicitKeys: ReadonlySet<string>;
}

/**
 * The schema's types in the declarative API, as a person would write them by hand. It reads only what is
 * declared: having the schema work out what each type inherits would double the time of a large bundle.
 */
export function defineTypes(context: Context): SchemaDefinition {
  const { schema } = context;
  const byName = <Type extends SchemaType, Definition>(
    types: ReadonlyMap<string, Type>,
    define: (type: Type, context: Context) => Definition,
  ): Named<Definition> => {
    const definitions: Record<string, Definition> = Object.create(null);
    for (const type of types.values()) definitions[context.names.type(type.label)] = define(type, context);
    return definitions;
  };
  return {
    attributes: byName(schema.attributes, defineAttribute),
    entities: byName(schema.entities, defineObject),
    relations: byName(schema.relations, defineObject),
    structs: schema.structs.size > 0 ? [...schema.structs.values()].map((struct) => printStruct(struct)) : undefined,
  };
}

export function labelUnless(name: string, label: string): string | undefined {
  return name === label ? undefined : label;
}

function defineType({ label, supertype, declared }: SchemaType, { names }: Context): TypeDefinition {
  const subAnnotations = declared.sub && describe(declared.sub);
  return {
    label: labelUnless(names.type(label), label),
    sub: supertype && names.type(supertype.label),
    subAnnotations: subAnnotations && Object.keys(subAnnotations).length > 0 ? subAnnotations : undefined,
  };
}

function defineAttribute(attribute: AttributeType, context: Context): AttributeDefinition {
  const { declared, valueType } = attribute;
  const value = declared.value?.label;
  return Object.assign(
    defineType(attribute, context),
    value === undefined ? {} : isValueType(value) ? { value } : { struct: value },
    declared.value && describe(declared.value, valueType),
    describe(declared, valueType),
  );
}

function defineObject(type: ObjectType, context: Context): RelationDefinition {
  const { schema, names, implicitKeys } = context;
  const { declared } = type;
  return Object.assign(defineType(type, context), describe(declared), {
    relates: defineEach(declared.relates, (relates) => defineRole(type, relates, context)),
    owns: defineEach(declared.owns, (owns) => {
      const definition = describe(owns, schema.attributes.get(owns.label)?.valueType);
      if (owns.list) definition.list = true;
      if (implicitKeys.has(owns.label) && !definition.key) definition.implicitKey = true;
      return [names.type(owns.label), definition];
    }),
    plays: defineEach(declared.plays, (plays) => {
      const role = schema.roles.get(plays.label);
      return role && [`${names.type(role.relation.label)}:${names.role(role)}`, describe(plays)];
    }),
  });
}

function defineRole(
  relation: ObjectType,
  relates: CapabilityDeclaration,
  { schema, names }: Context,
): [string, RelatesDefinition] | undefined {
  const role = schema.roles.get(`${relation.label}:${relates.label}`);
  if (!role) return undefined;
  const name = names.role(role);
  const as = role.supertype && names.role(role.supertype);
  return [name, { label: labelUnless(name, role.name), as, list: relates.list || undefined, ...describe(relates) }];
}

function defineEach<Definition>(
  capabilities: ReadonlyMap<string, CapabilityDeclaration>,
  define: (capability: CapabilityDeclaration) => readonly [string, Definition] | undefined,
): Named<Definition> | undefined {
  if (capabilities.size === 0) return undefined;
  const definitions: Record<string, Definition> = Object.create(null);
  for (const capability of capabilities.values()) {
    const entry = define(capability);
    if (entry) definitions[entry[0]] = entry[1];
  }
  return definitions;
}
