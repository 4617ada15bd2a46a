import { type Diagnostic, positionAt } from "@typeloom/typeql";
import { MigrationError } from "../errors.ts";

export interface ScriptSource {
  /** How messages name it. */
  readonly path: string;
  readonly text: string;
}

export function scriptFault({ path, text }: ScriptSource, fault: Pick<Diagnostic, "span" | "message">): MigrationError {
  const { line, column } = positionAt(text, fault.span.start);
  return new MigrationError("bad-script", `${path}:${line}:${column}: ${fault.message}`);
}

export function refuseErrors(source: ScriptSource, diagnostics: readonly Diagnostic[]): void {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw scriptFault(source, error);
}
