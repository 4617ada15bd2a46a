import { randomBytes } from "node:crypto";

/** Sign-ins. They end with the process, as TypeDB's do. */
export class Tokens {
  /** In order of expiry, since all have the same lifetime. */
  private readonly issued = new Map<string, { readonly username: string; readonly expires: number }>();

  constructor(private readonly lifetimeSeconds: number) {}

  issue(username: string): string {
    const now = Date.now();
    for (const [token, { expires }] of this.issued) {
      if (expires > now) break;
      this.issued.delete(token);
    }
    const token = randomBytes(32).toString("base64url");
    this.issued.set(token, { username, expires: now + this.lifetimeSeconds * 1000 });
    return token;
  }

  ownerOf(token: string): string | undefined {
    const entry = this.issued.get(token);
    return entry && entry.expires > Date.now() ? entry.username : undefined;
  }

  revokeAll(username: string): void {
    for (const [token, entry] of this.issued) if (entry.username === username) this.issued.delete(token);
  }
}
