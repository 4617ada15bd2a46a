/**
 * A refusal that a client caused. `code` is the one TypeDB gives for the same cause, since clients
 * branch on it, and `status` is the HTTP status that goes with it.
 */
export class SandboxError extends Error {
  override readonly name = "SandboxError";

  constructor(
    readonly code: string,
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }
}
