import { parseAddresses } from "@typeloom/typedb";
import { z } from "zod";

const list = (separator: RegExp) =>
  z
    .string()
    .default("")
    .transform((text) => text.split(separator).filter(Boolean));
const count = (fallback: number) => z.coerce.number().int().positive().default(fallback);
const secret = z.string("is required").min(32, "must be at least 32 characters long");
const url = (protocol: RegExp, example: string) => z.url({ protocol, error: `must be a URL such as ${example}` });

const servers = list(/\s+/).pipe(
  z.array(z.string().refine(isAddressList, "must list addresses such as http://typedb:8000")),
);

function isAddressList(text: string): boolean {
  try {
    return parseAddresses(text).length > 0;
  } catch {
    return false;
  }
}

const environment = z
  .object({
    /** `local` trusts its users with the machine's own network. */
    TYPELOOM_MODE: z.enum(["hosted", "local"]).default("hosted"),
    /** Where browsers reach the web app. */
    TYPELOOM_URL: url(/^https?$/, "https://typeloom.example.com").transform((text) => new URL(text).origin),
    DATABASE_URL: url(/^postgres(ql)?$/, "postgresql://user:password@host/typeloom"),
    DATABASE_POOL_SIZE: count(10),
    /** Jobs are queued in PostgreSQL without it. */
    REDIS_URL: url(/^rediss?$/, "redis://host:6379").optional(),
    /** Servers are separated by spaces, and the addresses of one cluster by commas. */
    TYPEDB_URL: servers,
    /** Spare servers, each of which is given to one project alone. */
    TYPEDB_DEDICATED_URL: servers,
    TYPEDB_USERNAME: z.string().default("admin"),
    TYPEDB_PASSWORD: z.string().default("password"),
    /** Holds previews, and every database when there is no `TYPEDB_URL`. */
    TYPELOOM_SANDBOX_URL: url(/^https?$/, "http://sandbox:8000").optional(),
    TYPELOOM_SANDBOX_PASSWORD: z.string().default("password"),
    /** Signs sessions. */
    TYPELOOM_AUTH_SECRET: secret,
    /** The first key encrypts; the others still decrypt. */
    TYPELOOM_ENCRYPTION_KEYS: list(/[\s,]+/).pipe(z.array(secret).min(1, "is required")),
    SMTP_URL: url(/^smtps?$/, "smtps://user:password@host").optional(),
    MAIL_FROM: z.string().optional(),
    GITHUB_CLIENT_ID: z.string().optional(),
    GITHUB_CLIENT_SECRET: z.string().optional(),
    /** Ranges that users' addresses may lead to although they are not public. */
    ALLOWED_NETWORKS: list(/[\s,]+/).pipe(
      z.array(z.union([z.cidrv4(), z.cidrv6()], "must list ranges such as 10.1.0.0/16")),
    ),
    /** How many proxies of the operator's add to `X-Forwarded-For`. */
    TRUSTED_PROXIES: count(1),
    /** Metrics are not served without it. */
    METRICS_TOKEN: z.string().optional(),
    /** Where a worker serves its health and metrics. It listens nowhere without it. */
    WORKER_PORT: z.coerce.number().int().min(1).max(65_535).optional(),
    WORKER_HOST: z.string().default("127.0.0.1"),
    WORKER_CONCURRENCY: count(4),
    /** How long a silent worker keeps a job before another takes it over. */
    JOB_LEASE_SECONDS: count(30),
    DRIFT_CHECK_MINUTES: count(60),
    LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  })
  .refine((settings) => settings.TYPEDB_URL.length > 0 || settings.TYPELOOM_SANDBOX_URL, {
    path: ["TYPEDB_URL"],
    error: "is required unless TYPELOOM_SANDBOX_URL is set",
  })
  .refine((settings) => !settings.GITHUB_CLIENT_ID === !settings.GITHUB_CLIENT_SECRET, {
    path: ["GITHUB_CLIENT_ID"],
    error: "and GITHUB_CLIENT_SECRET must be set together",
  });

export type Settings = z.infer<typeof environment>;

/** Throws one error that names every wrong setting and shows none of their values. An empty one counts as unset. */
export function readSettings(env: Readonly<Record<string, string | undefined>>): Settings {
  const result = environment.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => `  ${String(path[0])}: ${message}`);
  throw new Error(`Typeloom's settings are wrong:\n${faults.join("\n")}`);
}
