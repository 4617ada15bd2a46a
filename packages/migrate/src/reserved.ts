import type { Schema } from "@typeloom/model";
import { MigrationError } from "./errors.ts";
import { listed } from "./wording.ts";

/** The ledger's types, and the spare types that live only inside a migration's transaction. */
export const RESERVED_PREFIX = "typeloom-";

export function isReservedLabel(label: string): boolean {
  return label.startsWith(RESERVED_PREFIX);
}

export function refuseReservedLabels({ types, roles }: Schema): void {
  const names = [...types.keys(), ...[...roles.values()].map(({ name }) => name)].filter(isReservedLabel);
  if (names.length === 0) return;
  const message = `Rename ${listed(names)}: labels that start with \`${RESERVED_PREFIX}\` belong to the migration ledger.`;
  throw new MigrationError("reserved-label", message);
}
