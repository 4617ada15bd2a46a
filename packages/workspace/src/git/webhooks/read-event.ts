import { ZodError } from "zod";
import { WorkspaceError } from "../../platform/errors.ts";
import type { GitEvent, Provider } from "./provider.ts";

/** Reads a body of JSON, or a form whose `payload` field holds the JSON. */
export function readEvent(provider: Provider, headers: Headers, body: Uint8Array): GitEvent {
  const text = new TextDecoder().decode(body);
  // Judged by the body, since curl labels whatever it sends as a form.
  const json = text.trimStart().startsWith("{") ? text : (new URLSearchParams(text).get("payload") ?? text);
  try {
    return provider.parse(headers, JSON.parse(json));
  } catch (error) {
    if (error instanceof SyntaxError)
      throw new WorkspaceError("invalid", "The body is neither JSON nor a form with a JSON payload field.");
    if (!(error instanceof ZodError)) throw error;
    throw new WorkspaceError("invalid", `The payload lacks a valid ${error.issues[0]?.path.join(".") || "object"}.`);
  }
}
