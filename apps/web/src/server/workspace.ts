import { openWorkspace, readSettings, type Workspace } from "@typeloom/workspace";

// Next loads this module once for each group of routes, and again after every edit in development.
const shared = globalThis as { typeloomWorkspace?: Workspace };

export function getWorkspace(): Workspace {
  shared.typeloomWorkspace ??= open();
  return shared.typeloomWorkspace;
}

function open(): Workspace {
  const workspace = openWorkspace(readSettings(process.env), "web");
  // On these signals Next waits for the requests under way, and a subscription would never end by itself.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void workspace.events.close());
  return workspace;
}
