import { existsSync, readFileSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import getPort from "get-port";
import pg from "pg";
import { openCluster } from "./cluster.ts";

const USER = "typeloom";

export interface EmbeddedPostgresOptions {
  readonly folder: string;
  readonly password: string;
  /** A free one by default. */
  readonly port?: number;
  /** False skips flushing to disk, for databases that are thrown away. */
  readonly durable?: boolean;
}

export interface EmbeddedPostgres {
  readonly url: string;
  readonly port: number;
  /** Settles with the server's last output when it ends, for whatever reason. */
  readonly exited: Promise<string>;
  stop(): Promise<void>;
}

/** Starts a PostgreSQL server on loopback, creating its data on first use. The caller must be the folder's only user. */
export async function startPostgres(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  const { folder, password, durable = true } = options;
  const urlAt = (port: number) => `postgresql://${USER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`;
  const cluster = openCluster(folder);
  await cluster.initialise(USER, password, durable);
  await stopOrphan(cluster.pidFile, urlAt);

  const port = options.port ?? (await getPort({ host: "127.0.0.1" }));
  const server = cluster.serve({
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    max_connections: 200,
    timezone: "UTC",
    fsync: durable ? "on" : "off",
  });
  const exited = server.exited.then(cluster.release).then(server.output);
  while (!(await accepts(urlAt(port)))) {
    const output = await Promise.race([exited, sleep(50)]);
    if (output !== undefined) throw new Error(`PostgreSQL did not start:\n${output}`);
  }

  async function stop() {
    server.process.kill("SIGINT");
    await exited;
  }
  return { url: urlAt(port), port, exited, stop };
}

async function accepts(connectionString: string): Promise<boolean> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  try {
    await client.connect();
    await client.end();
    return true;
  } catch {
    return false;
  }
}

/** A server outlives a parent that was killed. Taking our password proves that the recorded process is still it. */
async function stopOrphan(pidFile: string, urlAt: (port: number) => string): Promise<void> {
  if (!existsSync(pidFile)) return;
  const [pid, , , port] = readFileSync(pidFile, "utf8").split("\n").map(Number);
  if (!pid || !port) return rmSync(pidFile);
  if (!(await accepts(urlAt(port)))) return;
  process.kill(pid, "SIGINT");
  while (existsSync(pidFile)) await sleep(50);
}
