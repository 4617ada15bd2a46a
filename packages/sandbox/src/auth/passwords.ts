import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** Far below what a public service needs, as every test that starts a sandbox pays for it twice. */
const COST = 2 ** 10;
const KEY_BYTES = 32;

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, KEY_BYTES, { cost }, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST, salt, (await derive(password, salt, COST)).toString("hex")].join(":");
}

export async function verifyPassword(password: string, hash: string): Promise<boolean> {
  const [, cost, salt = "", key = ""] = hash.split(":");
  return timingSafeEqual(await derive(password, salt, Number(cost)), Buffer.from(key, "hex"));
}
