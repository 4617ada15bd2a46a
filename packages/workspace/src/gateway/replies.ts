import { isTypeDBError, type QueryAnswer, stringifyExactJson } from "@typeloom/typedb";
import { ZodError } from "zod";
import { HTTP_STATUSES, userError } from "../platform/errors.ts";

/** Clients of TypeDB expect the length to be stated. */
export function reply(body: string | object = "", status = 200): Response {
  const text = typeof body === "string" ? body : stringifyExactJson(body);
  const type = typeof body === "string" ? "text/plain; charset=utf-8" : "application/json";
  return new Response(text, {
    status,
    headers: { "content-type": type, "content-length": String(Buffer.byteLength(text)) },
  });
}

export function answerReply(answer: QueryAnswer): Response {
  return reply(answer, answer.warning ? 206 : 200);
}

/** In TypeDB's shape. The server's own refusals keep their code, and Typeloom's have the code `TLM1`. */
export function errorReply(error: unknown): Response {
  if (isTypeDBError(error, "refused", "transaction-closed", "schema-locked")) {
    return reply({ code: error.code, message: error.message }, error.status ?? 400);
  }
  if (error instanceof ZodError || error instanceof SyntaxError) {
    const cause =
      error instanceof ZodError ? `lacks a valid ${error.issues[0]?.path.join(".") || "object"}` : "is not JSON";
    return reply({ code: "TLM1", message: `The request ${cause}.` }, 400);
  }
  const known = userError(error);
  if (!known) throw error;
  // Clients take 503 to mean that nothing happened, which is not known after a lost commit.
  return reply(
    { code: "TLM1", message: known.message },
    known.kind === "unavailable" ? 502 : HTTP_STATUSES[known.kind],
  );
}
