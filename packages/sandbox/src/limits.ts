export interface Limits {
  /** Instances, ownerships and links in one database. */
  readonly facts: number;
  /** How long one query may run, not counting the time that it waits for other queries. */
  readonly queryMilliseconds: number;
  /** An estimate of the memory that one query may hold in rows, tables and answers. */
  readonly queryMegabytes: number;
  readonly requestMegabytes: number;
  /** How long a sign-in stays valid. */
  readonly tokenSeconds: number;
}

export const DEFAULT_LIMITS: Limits = {
  facts: 2_000_000,
  queryMilliseconds: 60_000,
  queryMegabytes: 512,
  requestMegabytes: 64,
  tokenSeconds: 4 * 60 * 60,
};

export const MEGABYTE = 2 ** 20;
