import {
  type AttributeType,
  type CapabilityDeclaration,
  type ObjectType,
  printStruct,
  type RoleType,
  type Schema,
  type SchemaType,
} from "@typeloom/model";
import type {
  AttributeDefinition,
  Named,
  OwnsDefinition,
  PlaysDefinition,
  RelatesDefinition,
  RelationDefinition,
  SchemaDefinition,
  TypeDefinition,
} from "@typeloom/orm/schema";
import { isValueType } from "@typeloom/typeql";
import { describe, type Mutable } from "./annotations.ts";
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
  const definition: Mutable<AttributeDefinition> = defineType(attribute, context);
  if (value !== undefined && isValueType(value)) definition.value = value;
  else if (value !== undefined) definition.struct = value;
  if (declared.value) describe(declared.value, valueType, definition);
  describe(declared, valueType, definition);
  return definition;
}

function defineObject(type: ObjectType, context: Context): RelationDefinition {
  const { schema, names, implicitKeys } = context;
  const { declared } = type;
  const definition: Mutable<RelationDefinition> = defineType(type, context);
  describe(declared, undefined, definition);
  definition.relates = defineEach<RelatesDefinition>(declared.relates, (relates, into) => {
    const role = schema.roles.get(`${type.label}:${relates.label}`);
    if (role) into[names.role(role)] = defineRole(role, relates, names);
  });
  definition.owns = defineEach<OwnsDefinition>(declared.owns, (owns, into) => {
    const ownership = describe(owns, schema.attributes.get(owns.label)?.valueType);
    if (owns.list) ownership.list = true;
    if (implicitKeys.has(owns.label) && !ownership.key) ownership.implicitKey = true;
    into[names.type(owns.label)] = ownership;
  });
  definition.plays = defineEach<PlaysDefinition>(declared.plays, (plays, into) => {
    const role = schema.roles.get(plays.label);
    if (role) into[`${names.type(role.relation.label)}:${names.role(role)}`] = describe(plays);
  });
  return definition;
}

function defineRole(role: RoleType, relates: CapabilityDeclaration, names: MemberNames): RelatesDefinition {
  const label = labelUnless(names.role(role), role.name);
  const definition = { label, as: role.supertype && names.role(role.supertype), list: relates.list || undefined };
  return describe(relates, undefined, definition);
}

function defineEach<Definition>(
  capabilities: ReadonlyMap<string, CapabilityDeclaration>,
  define: (capability: CapabilityDeclaration, into: Record<string, Definition>) => void,
): Named<Definition> | undefined {
  if (capabilities.size === 0) return undefined;
  const definitions: Record<string, Definition> = Object.create(null);
  for (const capability of capabilities.values()) define(capability, definitions);
  return definitions;
}
