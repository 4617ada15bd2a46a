import type { AttributeType, ObjectType, SchemaType } from "@typeloom/model";
import { groupBy } from "../collections.ts";
import { declaredRoles, subtree } from "../compare/hierarchy.ts";
import { capabilityHead } from "../compare/meaning.ts";
import { holdsData } from "../impact/edges.ts";
import { bulkWrite, isaAny, labelsOf } from "../patterns.ts";
import { RESERVED_PREFIX } from "../reserved.ts";
import { code } from "../wording.ts";
import type { TypePiece } from "./operation.ts";
import type { QueryStep } from "./plan.ts";
import { printDefinitions } from "./print-definitions.ts";

/** A sibling of `type` that can hold all its data. It has no constraints and no subtypes yet. */
export function twinDefinition(type: SchemaType, twin: string): string {
  const { sub, value, owns, plays, relates, annotations } = type.declared;
  const marks = annotations.filter(({ name }) => name === "abstract" || name === "independent");
  const own = [...[sub, value].flatMap((one) => one ?? []), ...relates.values(), ...owns.values(), ...plays.values()];
  const ownership = (owner: ObjectType) => owner.declared.owns.get(type.label);
  const pieces: TypePiece[] = [
    { label: twin, kind: type.kind, annotations: marks.map(({ name }) => `@${name}`) },
    ...own.map((declared) => ({ label: twin, capability: capabilityHead(declared) })),
    ...(type.kind === "attribute" ? type.owners : []).flatMap((owner) => {
      const declared = ownership(owner);
      return declared ? { label: owner.label, capability: capabilityHead({ ...declared, label: twin }) } : [];
    }),
    ...(type.kind === "relation" ? declaredRoles(type) : []).flatMap((role) =>
      role.players
        .filter(({ declared }) => declared.plays.has(role.label))
        .flatMap((player) => (player === type ? [type.label, twin] : [player.label]))
        .map((label) => ({ label, capability: `plays ${twin}:${role.name}` })),
    ),
  ];
  return printDefinitions(pieces);
}

/** Moves every instance of `type` to its twin. Ownerships go before they come, so that keys stay unique. */
export function twinSteps(type: SchemaType, twin: string): QueryStep[] {
  if (!holdsData(type)) return [];
  const description = `Copy ${code(type.label)} to ${code(twin)}, as this server cannot rename.`;
  const queries = type.kind === "attribute" ? valueQueries(type, twin) : instanceQueries(type, twin);
  return queries.map((query) => ({ kind: /^(un)?define/.test(query) ? "schema" : "move", description, query }));
}

function valueQueries(type: AttributeType, twin: string): string[] {
  const owners = labelsOf(
    type.owners.filter((owner) => holdsData(owner) && !owner.owns.get(type.label)?.declared.list),
  );
  const copy = [`match $a isa! ${type.label}; let $value = $a;`, `insert $b isa ${twin} == $value;`];
  const handOver = [`match $x has $a; ${isaAny("$x", owners)}`, "delete has $a of $x;", "insert $x has $b;"];
  return [bulkWrite(...copy, ...(owners.length > 0 ? handOver : []))];
}

const PAIR = `${RESERVED_PREFIX}copy`;
const [OLD, NEW] = [`${RESERVED_PREFIX}old`, `${RESERVED_PREFIX}new`];

function instanceQueries(type: ObjectType, twin: string): string[] {
  const pair = `match $pair isa ${PAIR}, links (${OLD}: $old, ${NEW}: $new); $old isa! ${type.label};`;
  const attributes = [...type.owns.values()].filter(
    ({ attribute, declared }) => holdsData(attribute) && !declared.list,
  );
  const linkable = (relation: ObjectType) =>
    (relation.kind === "relation" && holdsData(relation) ? [...relation.relates.values()] : [])
      .filter(({ abstract, declared, role }) => !abstract && !declared.list && role.players.some(holdsData))
      .map(({ role }) => role);
  const uses = [...type.plays.values()].flatMap(({ role }) =>
    subtree(role.relation)
      .filter((relation) => linkable(relation).includes(role))
      .map((relation) => ({ role, relation: relation === type ? twin : relation.label })),
  );

  return [
    `define relation ${PAIR}, relates ${OLD}, relates ${NEW}; ${type.label} plays ${PAIR}:${OLD}; ${twin} plays ${PAIR}:${NEW};`,
    bulkWrite(
      `match $old isa! ${type.label};`,
      `insert $new isa ${twin}; $pair isa ${PAIR}, links (${OLD}: $old, ${NEW}: $new);`,
    ),
    ...attributes.map(({ attribute }) =>
      bulkWrite(`${pair} $old has $a; $a isa! ${attribute.label};`, "delete has $a of $old;", "insert $new has $a;"),
    ),
    ...linkable(type).map(({ name }) =>
      bulkWrite(`${pair} $old links (${name}: $x);`, `insert $new links (${name}: $x);`),
    ),
    ...[...groupBy(uses, ({ role, relation }) => `${relation} ${role.name}`).values()].map(([{ role, relation }]) =>
      bulkWrite(
        `${pair} $r isa! ${relation}, links (${role.name}: $old);`,
        `insert $r links (${role.name}: $new);`,
        `delete links (${role.name}: $old) of $r;`,
      ),
    ),
    bulkWrite(`match $pair isa ${PAIR};`, "delete $pair;"),
    `undefine ${PAIR};`,
  ];
}
