import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes, timingSafeEqual } from "node:crypto";

const FORMAT = "v1";
const CIPHER = "aes-256-gcm";

/** Encrypts what is kept at rest, as `v1.KEY_ID.NONCE.TAG.CIPHERTEXT`. */
export interface Vault {
  seal(text: string): string;
  open(sealed: string): string;
  /** Whether the newest key sealed it. */
  isCurrent(sealed: string): boolean;
}

export function createVault(secrets: readonly string[]): Vault {
  const keys = secrets.map((secret) => {
    const bytes = Buffer.from(hkdfSync("sha256", secret, "", "typeloom secrets", 32));
    return { id: sha256(bytes).slice(0, 8), bytes };
  });
  const [current] = keys;
  if (!current) throw new Error("A vault needs a key.");

  return {
    seal(text) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv(CIPHER, current.bytes, nonce);
      const body = Buffer.concat([cipher.update(text, "utf8"), cipher.final()]);
      return [FORMAT, current.id, ...[nonce, cipher.getAuthTag(), body].map((part) => part.toString("base64url"))].join(
        ".",
      );
    },
    open(sealed) {
      const [format, id, ...parts] = sealed.split(".");
      const [nonce, tag, body] = parts.map((part) => Buffer.from(part, "base64url"));
      if (format !== FORMAT || !nonce || !tag || !body) throw new Error("A stored secret has an unknown format.");
      const key = keys.find((candidate) => candidate.id === id);
      if (!key) throw new Error(`A stored secret needs key ${id}, which TYPELOOM_ENCRYPTION_KEYS lacks.`);
      const decipher = createDecipheriv(CIPHER, key.bytes, nonce, { authTagLength: 16 }).setAuthTag(tag);
      return Buffer.concat([decipher.update(body), decipher.final()]).toString("utf8");
    },
    isCurrent: (sealed) => sealed.startsWith(`${FORMAT}.${current.id}.`),
  };
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** Takes the same time wherever the two differ, and whatever their lengths. */
export function sameSecret(given: string | null, expected: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return given !== null && timingSafeEqual(digest(given), digest(expected));
}
