export interface SandboxOptions {
  /** A free one by default. */
  readonly port?: number;
  /** The loopback address by default. */
  readonly host?: string;
  /** A folder in which databases and users outlive the process. Without it, nothing is written. */
  readonly data?: string;
  /** The administrator: `admin` and `password` by default. */
  readonly username?: string;
  readonly password?: string;
  readonly limits?: Partial<
    Record<"facts" | "queryMilliseconds" | "queryMegabytes" | "requestMegabytes" | "tokenSeconds", number>
  >;
}

export interface Sandbox {
  readonly url: string;
  close(): Promise<void>;
}

/** Starts a TypeQL database in this process, and serves it over TypeDB's HTTP API. */
export function startSandbox(options?: SandboxOptions): Promise<Sandbox>;
