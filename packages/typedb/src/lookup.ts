import { isIP, type LookupFunction } from "node:net";
import { TypeDBError } from "./errors.ts";

/** Marks the hook's own refusals, so that they are not taken for network faults. */
export function guardedLookup(lookup: LookupFunction): LookupFunction {
  return (host, options, done) =>
    lookup(host, options, (error, address, family) => {
      const refusal = error && error.syscall === undefined;
      done(refusal ? new TypeDBError("blocked", error.message, { cause: error }) : error, address, family);
    });
}

/** Node dials an IP literal without calling `lookup`, which would let it slip past a hook that checks addresses. */
export async function vetLiteral(host: string, lookup: LookupFunction | undefined): Promise<void> {
  if (lookup === undefined || isIP(host) === 0) return;
  await new Promise<void>((resolve, reject) =>
    lookup(host, { all: true }, (error) => (error ? reject(error) : resolve())),
  );
}
