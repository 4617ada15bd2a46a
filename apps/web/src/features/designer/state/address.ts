import { selectedSites } from "./selection.ts";
import type { Workbench } from "./workbench.ts";

/** Browsers limit how often a page may rewrite its address. */
const WRITE_AFTER_MS = 300;

/** Opens what a link names: `?type=book`, or `?file=schema/main.tql&line=12`. */
export function openAddress(workbench: Workbench, address: URLSearchParams): Workbench {
  const [label, file, line] = [address.get("type"), address.get("file"), Number(address.get("line"))];
  if (label) workbench.select({ kind: "type", label });
  if (!file) return workbench;
  workbench.set({ file });
  if (line > 0) {
    const linesBefore = (workbench.state.tree[file] ?? "").split("\n", line - 1);
    const start = linesBefore.reduce((sum, text) => sum + text.length + 1, 0);
    workbench.openText(file, { start, end: start });
  }
  return workbench;
}

/** Keeps the selected type and the open file in the address, until the returned function is called. */
export function followAddress(workbench: Workbench): () => void {
  const { pathname } = location;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function write(): void {
    const { selection, schema, file } = workbench.state;
    const type = selectedSites(selection, schema).find(({ kind }) => kind === "type")?.label;
    const url = new URL(location.href);
    for (const [name, value] of Object.entries({ type, file: type ? undefined : file, line: undefined })) {
      if (value === undefined) url.searchParams.delete(name);
      else url.searchParams.set(name, value);
    }
    if (url.pathname === pathname && url.href !== location.href) history.replaceState(null, "", url);
  }
  const stop = workbench.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(write, WRITE_AFTER_MS);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}
