import { openWorkspace, readSettings, type Workspace } from "@typeloom/workspace";

/** Ends the process with a plain message when the settings are wrong. */
export function openOrExit(name: string): Workspace {
  try {
    return openWorkspace(readSettings(process.env), name);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
