import { allOf, isReferenced, NEVER } from "../query/filters.ts";
import type { Filter, Reference, Test } from "../query/nodes.ts";
import { isMany } from "../schema/cardinality.ts";
import type { AttributeField, Link, Model } from "../schema/model.ts";
import { literal, quote } from "../values/literals.ts";
import { Bindings, bindAttribute, isExact } from "./attributes.ts";
import { block, collapse, disjunction, stage, type Variables } from "./text.ts";

/** The stages that give one row for each instance of `model` that passes the filter and the `extra` statements. */
export function matchOnce(
  subject: string,
  model: Model,
  filter: Filter,
  variables: Variables,
  extra: readonly string[] = [],
): string[] {
  const typed: Filter = { kind: "type", model, exact: false };
  const statements = [...new Set(compileFilter(subject, filter === NEVER ? typed : allOf([typed, filter]), variables))];
  return [
    ...stage("match", [...statements, ...extra]),
    ...(filter === NEVER
      ? ["limit 0;"]
      : mayRepeat(filter) || extra.length > 0
        ? [collapse([subject], variables)]
        : []),
  ];
}

export function compileReference(subject: string, reference: Reference, variables: Variables): readonly string[] {
  return compileFilter(subject, isReferenced(reference), variables);
}

export function compileLink(relation: string, link: Link, player: string): readonly string[] {
  return disjunction(link.roles.map((role) => [`${relation} links (${role.label}: ${player})`]));
}

export function compileFilter(subject: string, filter: Filter, variables: Variables): readonly string[] {
  const nested = (inner: Filter) => compileFilter(subject, inner, variables);
  switch (filter.kind) {
    case "and":
      return filter.filters.flatMap(nested);
    case "or":
      return disjunction(filter.filters.map(nested));
    case "not":
      return [`not ${block(nested(filter.filter))}`];
    case "iid":
      return [`${subject} iid ${filter.iid}`];
    case "iid-after":
      return [`iid(${subject}) > ${quote(filter.iid)}`];
    case "type":
      return [`${subject} ${filter.exact ? "isa!" : "isa"} ${filter.model.label}`];
    case "has":
      return compileHas(subject, filter.field, filter.tests, variables);
    case "player": {
      const player = variables.next("p");
      return [`${subject} links (${filter.role.label}: ${player})`, ...compileFilter(player, filter.filter, variables)];
    }
    case "link": {
      const relation = variables.next("r");
      return [
        `${relation} isa ${filter.link.relation.label}`,
        ...compileLink(relation, filter.link, subject),
        ...compileFilter(relation, filter.filter, variables),
      ];
    }
    case "compare": {
      const bindings = new Bindings(subject, variables);
      const comparison = `${bindings.expression(filter.left)} ${filter.comparator} ${bindings.expression(filter.right)}`;
      return [...bindings.statements, comparison];
    }
  }
}

function compileHas(subject: string, field: AttributeField, tests: readonly Test[], variables: Variables): string[] {
  const [only] = tests;
  if (tests.length === 1 && only?.values.length === 1 && !isExact(field)) {
    return only.values.map((value) => `${subject} has ${field.label} ${only.comparator} ${literal(value)}`);
  }
  const attribute = variables.next("a");
  return [
    ...bindAttribute(subject, field, attribute),
    ...tests.flatMap(({ comparator, values }) =>
      disjunction(values.map((value) => [`${attribute} ${comparator} ${literal(value)}`])),
    ),
  ];
}

/** Whether one instance could match in more than one way. */
function mayRepeat(filter: Filter): boolean {
  switch (filter.kind) {
    case "and":
      return filter.filters.some(mayRepeat);
    case "has":
      return isMany(filter.field) || filter.tests.some(({ values }) => values.length > 1);
    case "not":
    case "iid":
    case "iid-after":
    case "type":
      return false;
    case "or":
    case "player":
    case "link":
    case "compare":
      return true;
  }
}
