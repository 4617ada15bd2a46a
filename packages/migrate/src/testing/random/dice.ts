export interface Dice {
  below(limit: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item | undefined;
  /** A name that no other has had. */
  fresh(prefix: string): string;
}

/** The same seed gives the same throws. The generator is a linear congruential one, read from its high bits. */
export function diceFrom(seed: number): Dice {
  let state = BigInt(seed) * 0x9e3779b97f4a7c15n;
  let names = 0;
  const unit = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 32n) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(unit() * limit);
  return {
    below,
    chance: (probability) => unit() < probability,
    pick: (items) => items[below(items.length)],
    fresh: (prefix) => `${prefix}${++names}`,
  };
}
