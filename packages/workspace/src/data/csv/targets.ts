import type { ObjectType, Owns, Relates } from "@typeloom/model";
import type { ValueType } from "@typeloom/typeql";
import type { ColumnTarget } from "./options.ts";

/** Somewhere a column can go: an attribute of the new instance, or one by which a role's player is looked up. */
export interface Destination {
  readonly target: Exclude<ColumnTarget, { kind: "skip" }>;
  readonly title: string;
  readonly valueType: ValueType;
  readonly capability: Owns | Relates;
  /** Column names that mean this destination, normalised. */
  readonly names: readonly string[];
}

export function destinationsOf(type: ObjectType): Destination[] {
  const attributes = valuedOwnerships(type).map(({ owns, label, valueType }): Destination => {
    const names = [label, `${type.label} ${label}`].map(normalise);
    return { target: { kind: "attribute", attribute: label }, title: label, valueType, capability: owns, names };
  });
  const roles = type.kind === "relation" ? [...type.relates.values()].filter((relates) => !relates.abstract) : [];
  return [...attributes, ...roles.flatMap(lookups)];
}

function lookups(relates: Relates): Destination[] {
  const { name: role, players } = relates.role;
  return players.flatMap((player) => {
    const inheritsRole = players.some((other) => other === player.supertype);
    return valuedOwnerships(player)
      .filter(({ owns }) => !inheritsRole || owns.declaredBy === player)
      .sort((a, b) => Number(b.owns.unique) - Number(a.owns.unique))
      .map(
        ({ owns, label, valueType }): Destination => ({
          target: { kind: "role", role, player: player.label, attribute: label },
          title: `${role}: the ${player.label} with this ${label}`,
          valueType,
          capability: relates,
          names: [
            `${role} ${label}`,
            `${player.label} ${label}`,
            ...(owns.unique ? [role, player.label, label] : []),
          ].map(normalise),
        }),
      );
  });
}

function valuedOwnerships(type: ObjectType) {
  return [...type.owns.values()].flatMap((owns) => {
    const { label, valueType, abstract } = owns.attribute;
    return valueType && !abstract ? [{ owns, label, valueType }] : [];
  });
}

/** The destination that a column's name points to. A name that fits two roles equally points to neither. */
export function destinationNamed(destinations: readonly Destination[], column: string): Destination | undefined {
  const name = normalise(column);
  const [first, ...others] = destinations.filter(({ names }) => name !== "" && names.includes(name));
  const contested = first?.target.kind === "role" && others.some(({ capability }) => capability !== first.capability);
  return contested ? undefined : first;
}

function normalise(name: string): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
