import type { DeliveryStatus, Queryable } from "@typeloom/db";
import { storable } from "../jobs/lease.ts";

interface Ending {
  readonly status: Exclude<DeliveryStatus, "received">;
  readonly outcome: string;
  readonly versionNumber?: number;
}

export async function settle(db: Queryable, deliveryId: string, ending: Ending): Promise<void> {
  await db.delivery.updateMany({ where: { id: deliveryId }, data: { ...ending, outcome: storable(ending.outcome) } });
}
