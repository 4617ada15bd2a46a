import { createPostgresBackend, Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import type { Settings } from "../platform/settings.ts";
import type { Lane } from "./contracts.ts";

interface Ticket {
  readonly jobId: string;
}
interface Closable {
  close(): Promise<void>;
}
interface Sender extends Closable {
  add(
    name: string,
    ticket: Ticket,
    options: { jobId?: string; removeOnComplete: true; removeOnFail: true },
  ): Promise<unknown>;
}

const PREFIX = "typeloom";

/** Carries job ids to workers through BullMQ, on Redis or on PostgreSQL. The jobs themselves are rows. */
export class JobQueue {
  readonly #settings: Settings;
  readonly #log: Logger;
  readonly #senders = new Map<Lane, Sender>();
  readonly #sending = new Set<Promise<unknown>>();
  readonly #redis: Redis[] = [];

  constructor(settings: Settings, log: Logger) {
    this.#settings = settings;
    this.#log = log;
  }

  /** Never waits and never fails: the sweep sends again whatever is lost here. A repeated `once` key is dropped. */
  send(lane: Lane, jobId: string, once?: string): void {
    const sender = this.#sender(lane);
    const sending = sender
      .add(lane, { jobId }, { jobId: once, removeOnComplete: true, removeOnFail: true })
      .catch((error) => {
        this.#log.warn({ err: error, jobId }, "could not queue a job");
        // A PostgreSQL queue whose first connection failed stays failed.
        if (!this.#settings.REDIS_URL && this.#senders.get(lane) === sender) {
          this.#senders.delete(lane);
          return sender.close().catch(() => {});
        }
      })
      .finally(() => this.#sending.delete(sending));
    this.#sending.add(sending);
  }

  /** Closing the result waits for the jobs under way. */
  consume(lane: Lane, run: (jobId: string) => Promise<void>): Closable {
    const { REDIS_URL, WORKER_CONCURRENCY: concurrency } = this.#settings;
    const process = ({ data }: { data: Ticket }) => run(data.jobId);
    const worker = REDIS_URL
      ? new Worker(lane, process, { concurrency, prefix: PREFIX, connection: this.#connectRedis(REDIS_URL) })
      : new Worker(lane, process, { concurrency, connection: this.#postgres() }, createPostgresBackend);
    worker.on("error", this.#warn);
    return worker;
  }

  async close(): Promise<void> {
    if (!this.#settings.REDIS_URL) await Promise.all(this.#sending);
    for (const redis of this.#redis) redis.disconnect();
    await Promise.allSettled([...this.#senders.values()].map((sender) => sender.close()));
  }

  #sender(lane: Lane): Sender {
    const open = this.#senders.get(lane);
    if (open) return open;
    const { REDIS_URL } = this.#settings;
    const queue = REDIS_URL
      ? new Queue(lane, { prefix: PREFIX, connection: this.#connectRedis(REDIS_URL) })
      : new Queue(lane, { connection: this.#postgres() }, createPostgresBackend);
    queue.on("error", this.#warn);
    this.#senders.set(lane, queue);
    return queue;
  }

  #postgres() {
    return { connectionString: this.#settings.DATABASE_URL, migrate: true, max: 2 };
  }

  #connectRedis(url: string): Redis {
    const redis = new Redis(url, { maxRetriesPerRequest: null });
    this.#redis.push(redis);
    return redis;
  }

  readonly #warn = (error: Error) => this.#log.warn({ err: error }, "the queue is unavailable");
}
