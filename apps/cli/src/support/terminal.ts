import { buffer } from "node:stream/consumers";
import picocolors from "picocolors";

/** All that a command knows of the process around it, so that tests can run commands in memory. */
export interface Terminal {
  /** Results. */
  out(text: string): void;
  /** Progress and errors. */
  err(text: string): void;
  readInput(): Promise<Uint8Array>;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Whether a person is watching both streams. Colour and progress appear only then. */
  readonly interactive: boolean;
  readonly colors: ReturnType<typeof picocolors.createColors>;
}

export function processTerminal(): Terminal {
  const interactive = Boolean(process.stdout.isTTY && process.stderr.isTTY);
  return {
    out: (text) => void process.stdout.write(text),
    err: (text) => void process.stderr.write(text),
    readInput: () => buffer(process.stdin),
    env: process.env,
    interactive,
    colors: picocolors.createColors(interactive && !process.env.NO_COLOR),
  };
}
