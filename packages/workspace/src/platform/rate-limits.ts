import { WorkspaceError } from "./errors.ts";
import { sha256 } from "./secrets.ts";
import type { Workspace } from "./workspace.ts";

/** The most in one minute of the clock. */
const LIMITS = {
  "account-attempts": { most: 10, what: "attempts on this account" },
  "address-attempts": { most: 120, what: "sign-in requests from your address" },
  webhooks: { most: 300, what: "webhook calls" },
  queries: { most: 600, what: "queries" },
  "gateway-requests": { most: 30_000, what: "database requests" },
};

export type Limit = keyof typeof LIMITS;

export const currentMinute = () => Math.floor(Date.now() / 60_000);

/** Counts one use by `who`, and throws when that is one too many. */
export async function requireWithinLimit({ db }: Pick<Workspace, "db">, limit: Limit, who: string): Promise<void> {
  const { most, what } = LIMITS[limit];
  const [row] = await db.$queryRaw<{ count: number }[]>`
    INSERT INTO "RateCount" AS old (key, minute, count) VALUES (${sha256(`${limit}:${who}`)}, ${currentMinute()}, 1)
    ON CONFLICT (key) DO UPDATE
    SET minute = excluded.minute, count = CASE WHEN old.minute = excluded.minute THEN old.count + 1 ELSE 1 END
    RETURNING count`;
  if (row && row.count > most)
    throw new WorkspaceError(
      "rate-limited",
      `There were more than ${most} ${what} in one minute. Wait, and try again.`,
    );
}
