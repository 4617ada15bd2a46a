import { startSandbox as start } from "@typeloom/sandbox";
import type * as published from "../sandbox.d.ts";

/** `typeloom/sandbox`. The annotation holds the published declarations to the real function. */
export const startSandbox: typeof published.startSandbox = start;
