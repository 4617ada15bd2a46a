import { isValueType, type NamedType, replaceFix, type Span, VALUE_TYPES } from "@typeloom/typeql";
import type { Faults } from "../faults.ts";
import type { LabelTerm, TypeSet, VariableType } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import type { Setting } from "./inference.ts";
import type { TypeIndex } from "./type-index.ts";

type Resolver = Pick<Setting, "index" | "faults">;

/** The set of that one type, or nothing after reporting the label. `likely` is where to look for a suggestion. */
export function resolveLabel(resolver: Resolver, { label, span }: LabelTerm, likely?: TypeSet): TypeSet | undefined {
  const { index, faults } = resolver;
  if (index.find(label)) return index.only(label);
  if (label.includes(":")) reportScopedRole(index, faults, label, span);
  else {
    const candidates = likely ?? index.labels();
    faults.reportUnknown("unknown-type", span, `There is no type \`${label}\`.`, label, candidates);
  }
  return undefined;
}

function reportScopedRole(index: TypeIndex, faults: Faults, label: string, span: Span): void {
  const [scope = "", name = ""] = label.split(":");
  const inherited = index.schema.relations.get(scope)?.relates.get(name)?.role.label;
  if (inherited === undefined) {
    faults.reportUnknown("unknown-role", span, `There is no role \`${label}\`.`, label, index.schema.roles.keys());
    return;
  }
  const message = `\`${scope}\` inherits this role, which keeps the label \`${inherited}\`.`;
  faults.report("unknown-role", span, message, replaceFix(`Change to \`${inherited}\``, span, inherited));
}

export function resolveRoleName({ index, faults }: Resolver, name: string, span: Span): TypeSet | undefined {
  const roles = index.rolesNamed(name);
  if (roles.size > 0) return roles;
  const names = [...index.schema.roles.values()].map((role) => role.name);
  faults.reportUnknown("unknown-role", span, `No relation has a role \`${name}\`.`, name, names);
  return undefined;
}

export function resolveValueType({ index, faults }: Resolver, name: string, span: Span): TypeSet | undefined {
  const { structs } = index.schema;
  if (isValueType(name) || structs.has(name)) return index.withValueType(name);
  faults.reportUnknown("unknown-type", span, `There is no value type \`${name}\`.`, name, [
    ...VALUE_TYPES,
    ...structs.keys(),
  ]);
  return undefined;
}

/** A type in a signature or in `given`, which admits its subtypes. */
export function resolveNamedType(resolver: Resolver, { label, modifier, span }: NamedType): VariableType | undefined {
  const { index, faults } = resolver;
  const { name } = label;
  if (modifier === "list" || (index.schema.structs.has(name) && !index.find(name))) {
    const feature = modifier === "list" ? "lists" : "structs";
    faults.report("unsupported-feature", span, `TypeDB does not implement ${feature} as parameters or results.`);
  } else if (isValueType(name)) return { kind: "value", valueType: name };
  else if (index.find(name)) return { kind: "instance", types: index.sub.sources(index.only(name)) };
  else if (name === "long") {
    const fix = replaceFix("Change to `integer`", label.span, "integer");
    faults.report("unknown-type", label.span, "`long` is called `integer` in TypeQL 3.", fix);
  } else {
    const candidates = [...VALUE_TYPES, ...index.labels()];
    faults.reportUnknown("unknown-type", label.span, `There is no type \`${name}\`.`, name, candidates);
  }
  return undefined;
}

/** The members of a set whose supertype is not in it, which is how a user would name the set. */
export function topmost(index: TypeIndex, types: TypeSet): string[] {
  return [...types].filter((label) => !types.has(index.find(label)?.supertype?.label ?? ""));
}

export function describeTypes(index: TypeIndex, types: TypeSet): string {
  return types.size === 0 ? "no type" : listOf(topmost(index, types));
}

export function describeType(index: TypeIndex, type: VariableType): string {
  return type.kind === "value" ? `\`${type.valueType}\`` : describeTypes(index, type.types);
}
