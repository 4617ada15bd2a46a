import type { TeamScope } from "../access/scopes.ts";
import { PAGE_SIZE } from "../platform/inputs.ts";

export async function listAuditEvents({ db, teamId }: TeamScope, cursor?: bigint | null) {
  const rows = await db.auditEvent.findMany({
    where: { teamId, ...(cursor ? { id: { lt: cursor } } : {}) },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  const items = rows.slice(0, PAGE_SIZE);
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}
