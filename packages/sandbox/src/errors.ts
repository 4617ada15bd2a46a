/**
 * A refusal that a client caused. `code` is the one TypeDB gives for the same cause, since clients
 * branch on it, and `status` is the HTTP status that goes with it.
 */
export class SandboxError extends Error {
  override readonly name = "SandboxError";
  private readonly context: string[] = [];

  constructor(
    readonly code: string,
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }

  /** Adds what was being done, under TypeDB's code for that. */
  within(code: string, sentence: string): this {
    this.context.push(`[${code}] ${sentence}`);
    return this;
  }

  /** As TypeDB lays out a message: one coded line for each level, the cause first. */
  get trace(): string {
    return [`[${this.code}] ${this.message}`, ...this.context].join("\n");
  }
}
