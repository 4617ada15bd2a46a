import { fromBase64, toBase64 } from "lib0/buffer";
import * as Y from "yjs";

export type OutboxStorage = Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

/**
 * The changes that the server has not confirmed. They are written to the browser's storage as they are
 * made, each tab under its own key, so that a reload or a crash while offline loses nothing.
 */
export class Outbox {
  readonly #storage: OutboxStorage | undefined;
  readonly #prefix: string;
  readonly #key: string;
  #updates: Uint8Array[] = [];

  constructor(storage: OutboxStorage | undefined, draftKey: string, tab: number) {
    this.#storage = storage;
    this.#prefix = `typeloom:unsent:1:${draftKey}:`;
    this.#key = this.#prefix + tab;
  }

  get isEmpty(): boolean {
    return this.#updates.length === 0;
  }

  /** Takes over what earlier tabs left. Sending an update twice is harmless, so a tab that is still open may be robbed. */
  adopt(): Uint8Array[] {
    const storage = this.#storage;
    if (!storage) return [];
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
    const others = keys.filter((key) => key.startsWith(this.#prefix) && key !== this.#key);
    const adopted = others.flatMap((key) => decode(storage.getItem(key)));
    this.#updates.push(...adopted);
    if (this.#store()) for (const key of others) storage.removeItem(key);
    return adopted;
  }

  /** Whether the update would survive a reload. */
  add(update: Uint8Array): boolean {
    this.#updates.push(update);
    return this.#store();
  }

  /** Sends everything as one update, and forgets it once `send` resolves. */
  async drain(send: (update: Uint8Array) => Promise<unknown>): Promise<void> {
    const count = this.#updates.length;
    await send(Y.mergeUpdates(this.#updates));
    this.#updates = this.#updates.slice(count);
    this.#store();
  }

  #store(): boolean {
    try {
      if (this.isEmpty) this.#storage?.removeItem(this.#key);
      else this.#storage?.setItem(this.#key, this.#updates.map(toBase64).join(" "));
      return this.#storage !== undefined;
    } catch {
      return false;
    }
  }
}

function decode(stored: string | null): Uint8Array[] {
  return (stored?.split(" ") ?? []).flatMap((encoded) => {
    try {
      const update = fromBase64(encoded);
      Y.decodeUpdate(update);
      return [update];
    } catch {
      return [];
    }
  });
}
