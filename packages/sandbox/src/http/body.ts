import type { IncomingMessage } from "node:http";
import { isInteger, isSafeNumber, parse as parseLossless } from "lossless-json";
import type { z } from "zod";
import { SandboxError } from "../errors.ts";
import { MEGABYTE } from "../limits.ts";

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
/** `JSON.parse` would round such a number, and the exact parser is too slow to use without need. */
const LONG_NUMBER = /[:,[]\s*-?\d{16}/;
const SURROGATE_ESCAPE = /\\ud[89a-f]/i;
const LONE_SURROGATE = /\p{Surrogate}/u;

const badBody = (problem: string, status = 400) => new SandboxError("HSR2", `The request body ${problem}.`, status);

export async function readJson<Body>(
  request: IncomingMessage,
  shape: z.ZodType<Body>,
  megabytes: number,
): Promise<Body> {
  if (!JSON_TYPE.test(request.headers["content-type"] ?? "")) throw badBody("needs 'Content-Type: application/json'");
  const result = shape.safeParse(parseJson(await readBytes(request, megabytes)));
  if (result.success) return result.data;
  const problems = result.error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join(".") || "body"}: ${message}`);
  throw badBody(`has the wrong shape (${problems.join("; ")})`);
}

/** Reads to the end even past the limit, since a client that is still sending would not see the reply. */
function readBytes(request: IncomingMessage, megabytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= megabytes * MEGABYTE) chunks.push(chunk);
    });
    request.on("end", () => {
      if (size <= megabytes * MEGABYTE) resolve(Buffer.concat(chunks));
      else reject(badBody(`is larger than the sandbox's limit of ${megabytes} MB. Send it in parts`, 413));
    });
    request.on("error", () => reject(badBody("was cut short")));
  });
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

function parseJson(bytes: Buffer): unknown {
  try {
    const text = utf8.decode(bytes);
    const reviver = SURROGATE_ESCAPE.test(text) ? refuseLoneSurrogates : undefined;
    return LONG_NUMBER.test(text) ? parseLossless(text, reviver, exactNumber) : JSON.parse(text, reviver);
  } catch (error) {
    throw badBody(`is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
}

const exactNumber = (text: string) => (isInteger(text) && !isSafeNumber(text) ? BigInt(text) : Number(text));

/** Such a string has no UTF-8 form, so it could not be stored as it was given. */
function refuseLoneSurrogates(_key: string, value: unknown): unknown {
  if (typeof value === "string" && LONE_SURROGATE.test(value)) throw new Error("a string has half a surrogate pair");
  return value;
}
