import { invalid, type ValidationError } from "../errors.ts";
import { family } from "../schema/hierarchy.ts";
import type { AttributeField, Link, Model, RoleField } from "../schema/model.ts";
import { describeInput } from "../values/parse-value.ts";
import type { AttributePath, Scope } from "./nodes.ts";

const MOST_LISTED = 20;

function find<Member>(scope: Scope, members: (model: Model) => Member | undefined): Member | undefined {
  return scope.map(members).find((member) => member !== undefined);
}

export function attributeIn(scope: Scope, name: string): AttributeField | undefined {
  return find(scope, (model) => model.attributes.get(name));
}

export function roleIn(scope: Scope, name: string): RoleField | undefined {
  return find(scope, (model) => model.roles.get(name));
}

export function linkIn(scope: Scope, name: string): Link | undefined {
  const links = scope.flatMap((model) => model.links.get(name) ?? []);
  return links[0] && { ...links[0], roles: [...new Set(links.flatMap(({ roles }) => roles))] };
}

/** Narrows a link to the one role that `as` names. */
export function playing(link: Link, as: unknown, at: string): Link {
  if (as === undefined) return link;
  const role = link.roles.find(({ name }) => name === as);
  if (!role) throw invalid(at, `expected one of ${link.roles.map(({ name }) => name).join(", ")}`);
  return { ...link, roles: [role] };
}

export function typeIn(scope: Scope, label: unknown, at: string): Model {
  const model = scope.flatMap(family).find((candidate) => candidate.label === label);
  if (!model) throw invalid(at, `expected a kind of ${describeScope(scope)}, got ${describeInput(label)}`);
  return model;
}

/** Reads `price`, or `item.price` for an attribute of a player. */
export function pathIn(scope: Scope, text: unknown, at: string): AttributePath {
  const [first = "", second, ...rest] = String(text).split(".");
  const via = second === undefined ? undefined : roleIn(scope, first);
  const field = second === undefined ? attributeIn(scope, first) : via && attributeIn(via.players, second);
  if (!field || rest.length > 0) throw invalid(at, `${describeScope(scope)} has no attribute ${describeInput(text)}`);
  return { via, field };
}

export function describeScope(scope: Scope): string {
  return scope.map(({ label }) => label).join(" or ") || "a role that nothing plays";
}

export function unknownField(scope: Scope, at: string): ValidationError {
  const names = new Set(
    scope.flatMap(({ attributes, roles, links }) => [...attributes.keys(), ...roles.keys(), ...links.keys()]),
  );
  const listed = [...names].slice(0, MOST_LISTED).join(", ") + (names.size > MOST_LISTED ? ", …" : "");
  return invalid(at, `${describeScope(scope)} has no such field${listed && `; it has ${listed}`}`);
}
