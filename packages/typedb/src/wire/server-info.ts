export interface ServerFeatures {
  /** `redefine … label …`. */
  readonly renames: boolean;
  /** The `given` stage, with `givenRows`. */
  readonly given: boolean;
}

export interface ServerInfo {
  readonly address: string;
  readonly distribution: string;
  readonly version: string;
  readonly features: ServerFeatures;
}

/** Both features are known to be in 3.12.2. Earlier servers are assumed to lack them, which is slower but safe. */
export function serverFeatures(version: string): ServerFeatures {
  const [major = 0, minor = 0, patch = 0] = (/\d+\.\d+(?:\.\d+)?/.exec(version)?.[0] ?? "").split(".").map(Number);
  const recent = (major - 3 || minor - 12 || patch - 2) >= 0;
  return { renames: recent, given: recent };
}
