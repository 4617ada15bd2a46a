/**
 * All long work is written as generators that yield `PAUSE` now and then. A consumer passes it on
 * untouched, until it reaches `Budget.run`, which lets other requests have the thread.
 */
export const PAUSE = undefined;
export type Pause = typeof PAUSE;

export type Stream<Item> = Iterable<Item | Pause>;
export type Work<Result = void> = Generator<Pause, Result>;

/** Reads no further than the first item. */
export function* first<Item>(stream: Stream<Item>): Work<Item | undefined> {
  for (const item of stream) {
    if (item !== PAUSE) return item;
    yield PAUSE;
  }
  return undefined;
}

export function* each<Item>(stream: Stream<Item>, visit: (item: Item) => void): Work {
  for (const item of stream) {
    if (item === PAUSE) yield PAUSE;
    else visit(item);
  }
}

export function* map<Item, Result>(stream: Stream<Item>, convert: (item: Item) => Result): Stream<Result> {
  for (const item of stream) yield item === PAUSE ? PAUSE : convert(item);
}

export function* filter<Item>(stream: Stream<Item>, keep: (item: Item) => boolean): Stream<Item> {
  for (const item of stream) if (item === PAUSE || keep(item)) yield item;
}

/** Never asks the stream for an item beyond the last that it gives. */
export function* take<Item>(stream: Stream<Item>, count: number): Stream<Item> {
  let left = count;
  if (left <= 0) return;
  for (const item of stream) {
    yield item;
    if (item !== PAUSE && --left === 0) return;
  }
}
