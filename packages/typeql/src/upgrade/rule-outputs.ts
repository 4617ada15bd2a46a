import { print } from "../printer/print.ts";
import type { RelationStatement, ThingStatement } from "../syntax/patterns.ts";
import type { OldConstraint } from "./old-syntax.ts";
import type { OldTypes } from "./old-types.ts";
import { oldName, type ReadRule, statedType } from "./read-rule.ts";

/** One of the values that a rule's function returns. */
export interface Output {
  readonly variable: string;
  /** A 2.x label, or a value type. */
  readonly type: string;
  /** The role that it plays in the inferred relation. */
  readonly role?: string;
  /** An expression for it, when the condition does not bind it. */
  readonly value?: string;
}

/** The players of the relation that a rule infers, or the owner and the value. A string says why there are none. */
export function outputsOf(types: OldTypes, rule: ReadRule): Output[] | string {
  const { conclusion, infers, patterns } = rule;
  if (patterns.length === 0 || !conclusion) return "its patterns have no direct 3.x form";
  if (infers === undefined || !types.has(infers)) return "the type that it infers is not fixed, or is not defined here";
  if (conclusion.kind === "relation-statement") return players(types, rule, conclusion, infers);
  return conclusion.kind === "thing-statement"
    ? ownership(types, rule, conclusion, infers)
    : "its conclusion is unknown";
}

function players(types: OldTypes, rule: ReadRule, conclusion: RelationStatement, relation: string): Output[] | string {
  const outputs: Output[] = [];
  for (const player of conclusion.players.players) {
    const variable = print(player.player);
    const role = oldName(types, player.role);
    if (role === undefined) return `the role of ${variable} is not fixed`;
    if (outputs.some((output) => output.variable === variable)) return `${variable} plays two roles`;
    const playsRole = (each: OldConstraint) =>
      each.kind === "plays" && each.label.role.name === role && types.lineage(relation).includes(each.label.scope.name);
    const type = statedType(types, rule.patterns, variable) ?? types.commonSupertype(playsRole);
    if (type === undefined) return noSingleType(variable);
    outputs.push({ variable, type, role });
  }
  return outputs;
}

function ownership(types: OldTypes, rule: ReadRule, conclusion: ThingStatement, attribute: string): Output[] | string {
  const variable = print(conclusion.variable);
  const ownsIt = (each: OldConstraint) => each.kind === "owns" && each.label.name === attribute;
  const type = statedType(types, rule.patterns, variable) ?? types.commonSupertype(ownsIt);
  if (type === undefined) return noSingleType(variable);
  const [has] = conclusion.constraints;
  const valueType = types.valueTypeOf(attribute);
  if (has?.kind !== "has" || valueType === undefined) return "the type of the value is unknown";
  const value = print(has.value);
  if (!has.type)
    return [
      { variable, type },
      { variable: value, type: attribute },
    ];
  // 3.x returns a value as it is, while 2.x widened it to fit the attribute.
  const widened = valueType === "double" && (has.value.kind !== "literal" || has.value.valueType !== "double");
  return [
    { variable, type },
    { variable: `$inferred-${attribute}`, type: valueType, value: widened ? `${value} * 1.0` : value },
  ];
}

function noSingleType(variable: string): string {
  return `${variable} has no single type for a function to return`;
}
