import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { Outbox, type OutboxStorage } from "./outbox.ts";

export interface DraftTransport {
  /** The first `changes` of every connection holds the whole draft. `lost` means that this one is over. */
  listen(handlers: {
    changes(update: Uint8Array): void;
    presence(update: Uint8Array): void;
    lost(error: unknown): void;
  }): () => void;
  push(update: Uint8Array): Promise<unknown>;
  announce(presence: Uint8Array): Promise<unknown>;
  /** The server's reason when it answered and said no, as opposed to not answering. */
  refusal(error: unknown): string | undefined;
}

export type SaveStatus =
  { readonly kind: "loading" | "saved" | "saving" | "offline" } | { readonly kind: "refused"; readonly reason: string };

const SEND_DELAY_MS = 120;
const RETRY_DELAY_MS = 2000;

type Timer = ReturnType<typeof setTimeout>;

/** Keeps a Yjs document in step with the server, and with everyone else who has the draft open. */
export class DraftConnection {
  readonly awareness: Awareness;
  readonly #doc: Y.Doc;
  readonly #transport: DraftTransport;
  readonly #outbox: Outbox;
  readonly #listeners = new Set<() => void>();
  readonly #timers = new Map<string, Timer>();
  #status: SaveStatus = { kind: "loading" };
  #failures: { listen?: SaveStatus | undefined; push?: SaveStatus | undefined } = {};
  #sending: Promise<void> | undefined;
  #stopListening = () => {};
  #loaded = false;
  #durable = true;
  #away = false;
  #presenceWhileAway: object | null = null;
  #closed = false;

  constructor(doc: Y.Doc, transport: DraftTransport, storage: OutboxStorage | undefined, draftKey: string) {
    this.#doc = doc;
    this.#transport = transport;
    this.#outbox = new Outbox(storage, draftKey, doc.clientID);
    this.awareness = new Awareness(doc);
    for (const update of this.#outbox.adopt()) Y.applyUpdate(doc, update, this);
    doc.on("update", this.#onUpdate);
    this.awareness.on("update", this.#onPresence);
    this.#listen();
  }

  readonly status = (): SaveStatus => this.#status;
  readonly isLoaded = (): boolean => this.#loaded;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Whether closing the page now would lose a change. */
  get isAtRisk(): boolean {
    return !this.#outbox.isEmpty && !this.#durable;
  }

  /** Resolves once the server has every change, and rejects when it cannot be given them. */
  async flush(): Promise<void> {
    while (!this.#outbox.isEmpty) {
      this.#sending ??= this.#send();
      await this.#sending;
    }
  }

  /** A hidden tab gives up its stream, of which a browser allows a host only six, and leaves the room. */
  setAway(away: boolean): void {
    if (away === this.#away) return;
    this.#away = away;
    this.#stopListening();
    const returning = this.#presenceWhileAway;
    this.#presenceWhileAway = this.awareness.getLocalState();
    this.awareness.setLocalState(returning);
    this.#announce();
    this.#flushQuietly();
    this.#listen();
  }

  close(): void {
    this.#closed = true;
    this.setAway(true);
    this.#doc.off("update", this.#onUpdate);
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.awareness.destroy();
  }

  #listen(): void {
    if (this.#away) return;
    this.#stopListening();
    this.#stopListening = this.#transport.listen({
      changes: (update) => {
        Y.applyUpdate(this.#doc, update, this);
        const hasJoined = !this.#loaded || this.#failures.listen !== undefined;
        this.#loaded = true;
        this.#report("listen", undefined);
        if (!hasJoined) return;
        this.awareness.setLocalState(this.awareness.getLocalState());
        this.#flushQuietly();
      },
      presence: (update) => applyAwarenessUpdate(this.awareness, update, this),
      lost: (error) => {
        this.#stopListening();
        this.#report("listen", this.#failure(error));
        this.#schedule("listen", RETRY_DELAY_MS, () => this.#listen());
      },
    });
  }

  async #send(): Promise<void> {
    try {
      await this.#outbox.drain((update) => this.#transport.push(update));
      this.#report("push", undefined);
    } catch (error) {
      this.#report("push", this.#failure(error));
      this.#schedule("push", RETRY_DELAY_MS, this.#flushQuietly);
      throw error;
    } finally {
      this.#sending = undefined;
    }
  }

  /** A failure shows in the status, and is retried. */
  readonly #flushQuietly = (): void => void this.flush().catch(() => {});

  readonly #onUpdate = (update: Uint8Array, origin: unknown): void => {
    if (origin === this) return;
    this.#durable = this.#outbox.add(update);
    this.#report("push", this.#failures.push);
    this.#schedule("push", SEND_DELAY_MS, this.#flushQuietly);
  };

  readonly #onPresence = ({ added }: { added: number[] }, origin: unknown): void => {
    // A newcomer learns who is here from their answers, which need a newer clock to be heard.
    if (origin === this && added.length > 0) this.awareness.setLocalState(this.awareness.getLocalState());
    if (origin === "local") this.#schedule("presence", SEND_DELAY_MS, () => this.#announce());
  };

  /** Presence is repeated every few seconds, so a lost one needs no retry. */
  #announce(): void {
    this.#transport.announce(encodeAwarenessUpdate(this.awareness, [this.#doc.clientID])).catch(() => {});
  }

  #failure(error: unknown): SaveStatus {
    const reason = this.#transport.refusal(error);
    return reason === undefined ? { kind: "offline" } : { kind: "refused", reason };
  }

  #report(channel: "listen" | "push", failure: SaveStatus | undefined): void {
    this.#failures = { ...this.#failures, [channel]: failure };
    const healthy = !this.#loaded ? "loading" : this.#outbox.isEmpty ? "saved" : "saving";
    const status = this.#failures.push ?? this.#failures.listen ?? { kind: healthy };
    if (status.kind !== this.#status.kind) this.#status = status;
    for (const listener of this.#listeners) listener();
  }

  #schedule(name: string, delay: number, action: () => void): void {
    if (this.#closed || this.#timers.has(name)) return;
    const run = () => {
      this.#timers.delete(name);
      action();
    };
    this.#timers.set(name, setTimeout(run, delay));
  }
}
