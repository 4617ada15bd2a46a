export type Side = "ours" | "theirs";

/** One thing as the common ancestor and each side have it. */
export interface Versions<Thing> {
  readonly base: Thing;
  readonly ours: Thing;
  readonly theirs: Thing;
}

/** Two changes that cannot both stand. The versions are text to show, and null where the thing is absent. */
export interface MergeConflict extends Versions<string | null> {
  /** The same whenever the same three trees are merged. */
  readonly id: string;
  readonly path: string;
  /** What the sides disagree on, such as `person owns name`. */
  readonly subject: string;
  readonly message: string;
}

/** The side chosen for each conflict, by its id. */
export type Resolutions = Readonly<Record<string, Side>>;

export type Dispute = Omit<MergeConflict, Side | "base"> & Versions<string | undefined>;

/** Answers each dispute from the resolutions, and keeps those that have none yet. */
export class Arbiter {
  readonly conflicts: MergeConflict[] = [];
  readonly #resolutions: Resolutions;

  constructor(resolutions: Resolutions) {
    this.#resolutions = resolutions;
  }

  /** Until a conflict is settled, our side stands in. */
  choose({ base, ours, theirs, ...about }: Dispute): Side {
    const chosen = this.#resolutions[about.id];
    if (chosen === "ours" || chosen === "theirs") return chosen;
    this.conflicts.push({ ...about, base: base ?? null, ours: ours ?? null, theirs: theirs ?? null });
    return "ours";
  }
}
