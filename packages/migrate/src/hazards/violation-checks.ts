import { printAnnotation, type SchemaType } from "@typeloom/model";
import { distinct, groupBy } from "../collections.ts";
import type { Pairing } from "../compare/pairing.ts";
import { keptValues } from "../impact/edges.ts";
import type { Tightening } from "../impact/impact.ts";
import type { WiderUniqueness } from "../impact/uniqueness.ts";
import type { TighterValues } from "../impact/value-rules.ts";
import { anyOf, isaAny, labelsOf, valuesQuery } from "../patterns.ts";
import { code, listed } from "../wording.ts";
import { cardinalityChecks, type DraftCheck, lackingPattern } from "./cardinality-checks.ts";
import type { Gap } from "./defaults.ts";

export function violationChecks(pairing: Pairing, cause: Tightening): DraftCheck[] {
  switch (cause.kind) {
    case "no-instances":
      return [instancesCheck(pairing, cause.type)];
    case "no-links": {
      const players = labelsOf(cause.edges.map(({ player }) => player));
      return [
        {
          description: `links from ${code(cause.type.label)} as ${code(cause.role.name)}, a role that it can no longer use`,
          advice: `To carry them over, write \`# @renamed-from(${cause.role.name})\` above the role that replaces it.`,
          query: `match $r isa! ${cause.type.label}, links (${cause.role.name}: $x); ${isaAny("$x", players)}`,
        },
      ];
    }
    case "too-few":
    case "too-many":
      return cardinalityChecks(pairing, cause);
    case "duplicates":
      return duplicateChecks(cause);
    case "values":
      return valueChecks(pairing, cause);
  }
}

function keptValuesQuery(pairing: Pairing, attribute: Extract<SchemaType, { kind: "attribute" }>): string {
  const { independent, keepers, losers } = keptValues(pairing, attribute);
  const keepsAll = independent || (losers.length === 0 && !attribute.independent);
  return valuesQuery(attribute.label, keepsAll ? undefined : labelsOf(keepers));
}

function instancesCheck(pairing: Pairing, type: SchemaType): DraftCheck {
  return {
    description: `instances of ${code(type.label)}, which can no longer have any`,
    advice: "Move them to another type with a data step, or delete them.",
    query: type.kind === "attribute" ? keptValuesQuery(pairing, type) : `match $x isa! ${type.label};`,
  };
}

/** A variable holds values of one type, so attributes that are converted from several are checked apart. */
function duplicateChecks({ constraint, edges }: WiderUniqueness): DraftCheck[] {
  return Array.from(groupBy(edges, ({ was }) => was.valueType).values(), (alike) => {
    const owned = anyOf(alike.map(({ owner, was }) => `$x isa! ${owner.label}; $held isa! ${was.label};`));
    return {
      description: `values of ${code(constraint.target.label)} that more than one ${code(constraint.declaredBy.label)} has`,
      advice: "Give each owner a value of its own.",
      query: `match $x has $held; ${owned} let $a = $held; reduce $n = count groupby $a; match $n > 1;`,
    };
  });
}

function valueChecks(pairing: Pairing, { type, successor, owner, annotations }: TighterValues): DraftCheck[] {
  const { valueType } = successor;
  const converted = !owner && valueType !== type.valueType && valueType !== "string";
  if (!valueType || (!converted && annotations.length === 0)) return [];
  const rules = annotations.map(printAnnotation);
  const faults = [
    ...(converted ? [`cannot become ${valueType} unchanged`] : []),
    ...(rules.length > 0 ? [`break ${listed(rules, "or")}`] : []),
  ];
  return [
    {
      description: `values of ${code(type.label)}${owner ? ` owned by ${code(owner.label)}` : ""} that ${faults.join(" or ")}`,
      advice: "Correct or remove those values.",
      query: owner ? valuesQuery(type.label, [owner.label]) : keptValuesQuery(pairing, type),
      valueRule: { valueType, annotations: rules },
    },
  ];
}

/** A default for a unique attribute can go to one instance at most. */
export function sharedDefaultChecks(gaps: readonly Gap[]): DraftCheck[] {
  return gaps.flatMap(({ cause, owner, fill }) => {
    if (!fill || !owner.owns.get(fill.attribute.label)?.unique) return [];
    return {
      description: `instances of ${code(cause.type.label)} that would share the default for the unique ${code(fill.attribute.label)}`,
      advice: "Give each a value of its own with a data step.",
      query: `match ${lackingPattern(cause)} offset 1;`,
    };
  });
}

/** The old types whose instances a check counts or looks at. */
export function typesInvolved(cause: Tightening): SchemaType[] {
  const ends = ("edges" in cause ? cause.edges : []).flatMap((edge) =>
    edge.kind === "ownership" ? [edge.owner] : [edge.relation, edge.player],
  );
  const owners = cause.kind !== "duplicates" && cause.type.kind === "attribute" ? cause.type.owners : [];
  return distinct<SchemaType>([...ends, ...owners, ...(cause.kind === "duplicates" ? [] : [cause.type])]);
}
