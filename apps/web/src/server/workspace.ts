import { openWorkspace, readSettings, type Workspace } from "@typeloom/workspace";

// Next loads this module once for each group of routes, and again after every edit in development.
const shared = globalThis as { typeloomWorkspace?: Workspace };

export function getWorkspace(): Workspace {
  shared.typeloomWorkspace ??= openWorkspace(readSettings(process.env), "web");
  return shared.typeloomWorkspace;
}
