import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type EmbeddedPostgres, startPostgres } from "@typeloom/db/embedded";
import { migrateDatabase } from "@typeloom/db/migrate";
import getPort from "get-port";
import { readSecrets } from "./data-folder.ts";
import { LaunchError } from "./launch-error.ts";
import { Service } from "./service.ts";

export const HOST = "127.0.0.1";
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** `development` runs from source and reloads the web app; `production` runs what `npm run build` made. */
export type Mode = "development" | "production";

export interface StackOptions {
  readonly mode: Mode;
  readonly folder: string;
  readonly port: number;
  /** Settings here win over those that the launcher would choose. */
  readonly env: NodeJS.ProcessEnv;
  onLine(service: string, line: string): void;
}

export interface Stack {
  readonly url: string;
  /** The settings that the web app and the worker run with. */
  readonly env: NodeJS.ProcessEnv;
  /** Absent when `DATABASE_URL` names another. */
  readonly postgres: EmbeddedPostgres | undefined;
  readonly sandbox: Service;
  readonly worker: Service;
  readonly web: Service;
  stop(): Promise<void>;
}

/** Starts PostgreSQL, the sandbox, a worker and the web app on loopback. If one fails, the others are stopped. */
export async function startStack({ mode, folder, port, env: given, onLine }: StackOptions): Promise<Stack> {
  const secrets = readSecrets(folder);
  const url = `http://${HOST}:${port}`;
  const sandboxPort = await getPort({ host: HOST });
  const sandboxUrl = `http://${HOST}:${sandboxPort}`;
  const postgres = given.DATABASE_URL
    ? undefined
    : await startPostgres({ folder: join(folder, "postgres"), password: secrets.postgres });
  const env = {
    ...given,
    NODE_ENV: mode,
    TYPELOOM_MODE: given.TYPELOOM_MODE || "local",
    LOG_LEVEL: given.LOG_LEVEL || "warn",
    DATABASE_URL: given.DATABASE_URL || postgres?.url || "",
    TYPELOOM_URL: given.TYPELOOM_URL || url,
    TYPELOOM_AUTH_SECRET: given.TYPELOOM_AUTH_SECRET || secrets.auth,
    TYPELOOM_ENCRYPTION_KEYS: given.TYPELOOM_ENCRYPTION_KEYS || secrets.encryption,
    TYPELOOM_SANDBOX_URL: sandboxUrl,
    TYPELOOM_SANDBOX_PASSWORD: secrets.sandbox,
  };

  const built = mode === "production";
  const entry = built ? ["dist/main.js"] : ["--import", "tsx", "src/main.ts"];
  const app = (name: string, directory: string) => ({
    name,
    cwd: join(ROOT, "apps", directory),
    env,
    onLine: (line: string) => onLine(name, line),
  });
  const sandbox = new Service({
    ...app("sandbox", "cli"),
    args: [...entry, "sandbox", "--port", String(sandboxPort), "--data", join(folder, "sandbox")],
    env: { ...given, TYPEDB_USERNAME: "admin", TYPEDB_PASSWORD: secrets.sandbox },
    readyUrl: `${sandboxUrl}/v1/health`,
  });
  const worker = new Service({ ...app("worker", "worker"), args: ["--enable-source-maps", ...entry] });
  const web = new Service({
    ...app("web", "web"),
    args: built
      ? [".next/standalone/apps/web/server.js"]
      : ["node_modules/next/dist/bin/next", "dev", "--hostname", HOST],
    env: { ...env, HOSTNAME: HOST, PORT: String(port) },
    readyUrl: `${url}/api/ready`,
  });

  async function stop() {
    await Promise.all([web.stop(), worker.stop()]);
    await Promise.all([sandbox.stop(), postgres?.stop()]);
  }

  try {
    const migrated = migrateDatabase(env.DATABASE_URL).catch((error) => {
      throw new LaunchError(`PostgreSQL could not be prepared: ${error.message || error.code}`);
    });
    await Promise.all([migrated, sandbox.start()]);
    await Promise.all([worker.start(), web.start()]);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, env, postgres, sandbox, worker, web, stop };
}
