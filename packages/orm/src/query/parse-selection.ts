import { invalid } from "../errors.ts";
import { isMany } from "../schema/cardinality.ts";
import type { RoleField } from "../schema/model.ts";
import {
  child,
  expectDescending,
  expectObject,
  expectOptions,
  type Options,
  oneOrMany,
  optionalCount,
} from "./expect.ts";
import type { Projection, Scope, Selection, SortKey } from "./nodes.ts";
import { optionalFilter } from "./parse-filter.ts";
import { attributeIn, linkIn, playing, roleIn, unknownField } from "./scope.ts";

export const SELECTION_OPTIONS = ["where", "orderBy", "offset", "limit", "include"];

export function parseSelection(scope: Scope, options: Options, at = ""): Selection {
  return {
    filter: optionalFilter(scope, options.where, child(at, "where")),
    order: oneOrMany(options.orderBy ?? []).flatMap((item) => parseOrder(scope, item, child(at, "orderBy"))),
    offset: optionalCount(options.offset, child(at, "offset")),
    limit: optionalCount(options.limit, child(at, "limit")),
    projection: parseProjection(scope, options.include, child(at, "include")),
  };
}

function parseOrder(scope: Scope, input: unknown, at: string, via?: RoleField): SortKey[] {
  return Object.entries(expectObject(input, at)).flatMap(([name, direction]) => {
    const here = child(at, name);
    const role = via ? undefined : roleIn(scope, name);
    const field = attributeIn(scope, name);
    if (scope.some((model) => isMany(model.attributes.get(name) ?? role ?? { max: 1 }))) {
      throw invalid(here, "cannot order by a field that holds several values");
    }
    if (role) return parseOrder(role.players, direction, here, role);
    if (!field) throw unknownField(scope, here);
    if (field.valueType === "duration") throw invalid(here, "durations have no order");
    return [{ path: { via, field }, descending: expectDescending(direction, here) }];
  });
}

/** An instance's attributes and players, and nothing more. */
export function plainProjection(scope: Scope): Projection {
  return { scope, players: true, roles: [], links: [] };
}

export function parseProjection(scope: Scope, include: unknown, at: string): Projection {
  const roles: Projection["roles"][number][] = [];
  const links: Projection["links"][number][] = [];
  for (const [name, input] of Object.entries(expectObject(include ?? {}, at))) {
    if (input === undefined || input === false) continue;
    const here = child(at, name);
    const given = input === true ? {} : input;
    const role = roleIn(scope, name);
    const link = linkIn(scope, name);
    if (role) {
      const options = expectOptions(given, ["include"], here);
      roles.push({ role, projection: parseProjection(role.players, options.include, child(here, "include")) });
    } else if (link) {
      const options = expectOptions(given, ["as", ...SELECTION_OPTIONS], here);
      const selection = parseSelection([link.relation], options, here);
      links.push({ link: playing(link, options.as, child(here, "as")), selection });
    } else {
      throw unknownField(scope, here);
    }
  }
  return { ...plainProjection(scope), roles, links };
}
