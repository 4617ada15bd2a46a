import { currentMinute } from "../platform/rate-limits.ts";
import type { Workspace } from "../platform/workspace.ts";

const daysAgo = (days: number) => ({ lt: new Date(Date.now() - days * 86_400_000) });

/** Versions, deployments and the audit log are kept for good. A bundle is built again when it is next asked for. */
export async function removeExpired({ db }: Workspace): Promise<void> {
  await db.rateCount.deleteMany({ where: { minute: { lt: currentMinute() } } });
  await db.session.deleteMany({ where: { expiresAt: daysAgo(0) } });
  await db.invitation.deleteMany({ where: { expiresAt: daysAgo(0) } });
  await db.job.deleteMany({ where: { finishedAt: daysAgo(30) } });
  await db.job.deleteMany({ where: { kind: "drift", finishedAt: daysAgo(1) } });
  await db.bundle.deleteMany({ where: { createdAt: daysAgo(90) } });
  await db.delivery.deleteMany({ where: { createdAt: daysAgo(90) } });
}
