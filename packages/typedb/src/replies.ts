import { z } from "zod";
import { TypeDBError, type TypeDBErrorKind } from "./errors.ts";
import type { HttpReply } from "./transport.ts";
import type { QueryAnswer } from "./wire/answers.ts";
import { parseExactJson } from "./wire/exact-json.ts";

export const versionReply = z.object({ distribution: z.string(), version: z.string() });
export const tokenReply = z.object({ token: z.string() });
export const databasesReply = z.object({ databases: z.array(z.object({ name: z.string() })) });
export const openReply = z.object({ transactionId: z.string() });

const errorReply = z.object({ code: z.string(), message: z.string(), primaryAddress: z.string().optional() });
const answerHead = z.union([
  z.object({ answerType: z.literal("ok") }),
  z.object({ answerType: z.enum(["conceptRows", "conceptDocuments"]), answers: z.custom(Array.isArray) }),
]);

/** Only the head is checked: walking every concept would cost as much as parsing it. */
export const answerReply = z.custom<QueryAnswer>((value) => answerHead.safeParse(value).success);

export function tryDecode<T>(shape: z.ZodType<T>, { text }: HttpReply): T | undefined {
  try {
    return shape.parse(parseExactJson(text));
  } catch {
    return undefined;
  }
}

export function decode<T>(shape: z.ZodType<T>, reply: HttpReply): T {
  const decoded = tryDecode(shape, reply);
  if (decoded === undefined) throw new TypeDBError("server-fault", "The server's reply is not one that TypeDB gives.");
  return decoded;
}

function kindOf(status: number, code: string | undefined): TypeDBErrorKind {
  if (status === 401) return "unauthorized";
  if (status === 421 || status === 503) return "not-primary";
  if (status === 413) return "too-large";
  if (code === undefined || status >= 500) return "server-fault";
  if (code === "TXN1") return "schema-locked";
  if (code === "TSV12" || status === 408) return "transaction-closed";
  return status === 404 || code === "SRV3" ? "database-not-found" : "refused";
}

/** The error for a reply whose status is not 2xx. A body that is not TypeDB's is never repeated to the user. */
export function replyError(address: string, reply: HttpReply): TypeDBError {
  const { status } = reply;
  const { code, message, primaryAddress } = tryDecode(errorReply, reply) ?? {};
  const kind = kindOf(status, code);
  const ours: Partial<Record<TypeDBErrorKind, string>> = {
    "not-primary":
      status === 421
        ? `${address} is not the cluster's primary${primaryAddress ? `, which is ${primaryAddress}` : ""}.`
        : `${address} cannot serve requests now; its cluster may have no primary.`,
    "schema-locked":
      "Timed out waiting for the schema lock, which another open transaction holds. Close it, or try again when it has ended.",
    "too-large": `${address} does not accept a request this large.`,
  };
  const text = ours[kind] ?? message ?? `${address} answered with HTTP status ${status}.`;
  return new TypeDBError(kind, text, { code, status, primaryAddress });
}
