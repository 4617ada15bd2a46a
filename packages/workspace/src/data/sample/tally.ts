import { type AttributeType, type Constraint, isSubtypeOf, type RoleType, supertypesOf } from "@typeloom/model";

interface Limit<Target> {
  readonly target: Target;
  readonly min: number;
  readonly max: number;
}

type Linked<Target> = (AttributeType | RoleType) & {
  readonly supertype: Target | undefined;
  readonly subtypes: readonly Target[];
};

/** What one instance has of its attributes or roles, against `@card` limits that count subtypes together. */
export class Tally<Target extends Linked<Target>> {
  readonly #limits: readonly Limit<Target>[];
  readonly #held: Target[] = [];

  constructor(capabilities: Iterable<{ readonly constraints: readonly Constraint<Target>[] }>) {
    this.#limits = [...capabilities]
      .flatMap(({ constraints }) => constraints)
      .flatMap(({ annotation, target }) =>
        annotation.name === "card" ? [{ target, min: annotation.min, max: annotation.max ?? Infinity }] : [],
      )
      // Meeting the narrowest minimum first also counts towards the wider ones.
      .sort((a, b) => supertypesOf(b.target).length - supertypesOf(a.target).length);
  }

  add(target: Target): void {
    this.#held.push(target);
  }

  remove(target: Target): void {
    this.#held.splice(this.#held.lastIndexOf(target), 1);
  }

  count(target: Target): number {
    return this.#held.filter((held) => isSubtypeOf(held, target)).length;
  }

  hasRoomFor(target: Target): boolean {
    return this.#limits.every((limit) => !isSubtypeOf(target, limit.target) || this.count(limit.target) < limit.max);
  }

  /** A target whose minimum has not been reached. */
  lacking(): Target | undefined {
    return this.#limits.find((limit) => this.count(limit.target) < limit.min)?.target;
  }
}
