import { isSubtypeOf, type ObjectType, type RelationType, type RoleType } from "@typeloom/model";
import { type Owned, sampleAttributes } from "./attributes.ts";
import type { Random } from "./random.ts";
import { Tally } from "./tally.ts";

export interface Instance {
  readonly type: ObjectType;
  readonly variable: string;
  readonly attributes: readonly Owned[];
  readonly links: Link[];
  readonly relates: Tally<RoleType>;
  readonly plays: Tally<RoleType>;
}

interface Link {
  readonly role: RoleType;
  readonly player: Instance;
}

/** How long a chain of instances may be made only because the one before needs it. */
const MAX_DEPTH = 4;

/** A growing set of instances that never exceeds a maximum of the schema. `settle` then meets the minimums of `plays`. */
export class Population {
  readonly instances: Instance[] = [];
  /** Why the latest attempt at each type failed. */
  readonly obstacles = new Map<ObjectType, string>();
  readonly #byType = new Map<ObjectType, Instance[]>();

  constructor(
    private readonly types: ReadonlySet<ObjectType>,
    private readonly taken: Set<string>,
    private readonly random: Random,
  ) {}

  of(type: ObjectType): readonly Instance[] {
    return this.#byType.get(type) ?? [];
  }

  create(type: ObjectType, depth = 0, first?: Link): Instance | undefined {
    if (depth > MAX_DEPTH || !this.types.has(type)) return undefined;
    const attributes = sampleAttributes(type, this.taken, this.random);
    if (!Array.isArray(attributes)) return this.#fail(type, `no value is left that its ${attributes.label} may have`);

    const relates = new Tally<RoleType>(type.kind === "relation" ? type.relates.values() : []);
    const links = type.kind === "relation" ? this.#chooseLinks(type, relates, depth, first) : [];
    if (!links) return undefined;

    const variable = `$${type.label}-${this.of(type).length + 1}`;
    const instance = { type, variable, attributes, links, relates, plays: new Tally<RoleType>(type.plays.values()) };
    this.instances.push(instance);
    this.#byType.set(type, [...this.of(type), instance]);
    return instance;
  }

  /** Puts an instance in every role that it must play. False when one of them cannot be had. */
  settle(player: Instance): boolean {
    for (let lacking = player.plays.lacking(); lacking; lacking = player.plays.lacking()) {
      const needed = lacking;
      const roles = [...player.type.plays.values()].map(({ role }) => role);
      if (roles.some((role) => isSubtypeOf(role, needed) && this.#cast({ role, player }))) continue;
      this.#fail(player.type, `each must play ${needed.label} more often than can be arranged`);
      return false;
    }
    return true;
  }

  #cast(link: Link): boolean {
    if (!link.player.plays.hasRoomFor(link.role)) return false;
    const types = [...this.types].filter((type) => linkableRoles(type).includes(link.role));
    const host = types
      .flatMap((type) => this.of(type))
      .find(
        ({ relates, links }) => relates.hasRoomFor(link.role) && links.every(({ player }) => player !== link.player),
      );
    if (!host) return types.some((type) => this.create(type, 1, link));
    host.links.push(link);
    host.relates.add(link.role);
    link.player.plays.add(link.role);
    return true;
  }

  #chooseLinks(type: RelationType, relates: Tally<RoleType>, depth: number, first?: Link): Link[] | undefined {
    const links: Link[] = [];
    const add = (role: RoleType, player: Instance | undefined) => {
      if (player) {
        links.push({ role, player });
        relates.add(role);
        player.plays.add(role);
      }
      return player !== undefined;
    };
    const abandon = (reason: string) => {
      for (const { role, player } of links) player.plays.remove(role);
      return this.#fail(type, reason);
    };
    const existing = (role: RoleType) => {
      const players = role.players.flatMap((playerType) => this.of(playerType));
      const free = players.filter((each) => each.plays.hasRoomFor(role) && links.every((link) => link.player !== each));
      return this.random.pick(free);
    };
    const fresh = (role: RoleType) => {
      const playerType = this.random.pick(role.players.filter((each) => this.types.has(each) && each !== type));
      const player = playerType && this.create(playerType, depth + 1);
      return player?.plays.hasRoomFor(role) ? player : undefined;
    };

    const roles = linkableRoles(type);
    if (first && !(relates.hasRoomFor(first.role) && add(first.role, first.player))) return undefined;
    for (let lacking = relates.lacking(); lacking; lacking = relates.lacking()) {
      const needed = lacking;
      const options = roles.filter((role) => isSubtypeOf(role, needed) && relates.hasRoomFor(role));
      const filled = options.some((role) => add(role, existing(role) ?? fresh(role)));
      if (!filled) return abandon(`nothing is left to play ${needed.label}`);
    }
    for (const role of roles) if (relates.count(role) === 0 && relates.hasRoomFor(role)) add(role, existing(role));
    return links.length > 0 ? links : abandon("nothing plays any of its roles");
  }

  #fail(type: ObjectType, reason: string): undefined {
    this.obstacles.set(type, reason);
  }
}

function linkableRoles(type: ObjectType): RoleType[] {
  const relates = type.kind === "relation" ? [...type.relates.values()] : [];
  return relates.filter((each) => !each.abstract).map(({ role }) => role);
}
