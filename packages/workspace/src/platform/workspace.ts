import { createDatabase, type Database } from "@typeloom/db";
import { type Logger, pino } from "pino";
import { JobQueue } from "../jobs/queue.ts";
import { publicLookup } from "./address-policy.ts";
import { EventBus } from "./events.ts";
import { createMailer, type Mailer } from "./mailer.ts";
import { createMetrics, type Metrics } from "./metrics.ts";
import { createOutbound, type Outbound } from "./outbound.ts";
import { createVault, type Vault } from "./secrets.ts";
import { ServerClients } from "./servers.ts";
import type { Settings } from "./settings.ts";

/** The services that use cases run on. A process opens one; nothing in it is state. */
export interface Workspace {
  readonly settings: Settings;
  readonly log: Logger;
  readonly db: Database;
  readonly events: EventBus;
  readonly queue: JobQueue;
  readonly vault: Vault;
  readonly servers: ServerClients;
  /** For every HTTP request to an address that a user gave. */
  readonly outbound: Outbound;
  readonly metrics: Metrics;
  /** Absent when no SMTP server is set. */
  readonly mailer: Mailer | undefined;
}

export function openWorkspace(settings: Settings, name: string): Workspace {
  const log = pino({ name, level: settings.LOG_LEVEL });
  const lookup = settings.TYPELOOM_MODE === "hosted" ? publicLookup(settings.ALLOWED_NETWORKS) : undefined;
  return {
    settings,
    log,
    db: createDatabase(settings.DATABASE_URL, { poolSize: settings.DATABASE_POOL_SIZE }),
    events: new EventBus(settings.DATABASE_URL, log),
    queue: new JobQueue(settings, log),
    vault: createVault(settings.TYPELOOM_ENCRYPTION_KEYS),
    servers: new ServerClients(lookup),
    outbound: createOutbound(lookup),
    metrics: createMetrics(),
    mailer: createMailer(settings),
  };
}

export async function closeWorkspace({ db, events, queue, servers, outbound }: Workspace): Promise<void> {
  await Promise.all([events.close(), queue.close(), servers.close(), outbound.close()]);
  await db.$disconnect();
}
