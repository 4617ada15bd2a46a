import { dataFiles, isProjectPath, migrationFiles, type ProjectTree, queryFiles, schemaFiles } from "@typeloom/model";
import { toast } from "sonner";
import { ask } from "../state/actions.ts";
import type { Workbench } from "../state/workbench.ts";

export function typeqlPaths(tree: ProjectTree): string[] {
  return [schemaFiles, queryFiles, dataFiles, migrationFiles].flatMap((filesOf) =>
    filesOf(tree).map(({ path }) => path),
  );
}

/** Asks for a path, and creates that file or moves the file `from` to it. */
export function askForFile(workbench: Workbench, from?: string): void {
  const { draft } = workbench;
  ask(workbench, {
    title: from ? `Rename ${from}` : "Name of the new file",
    initial: from,
    submit(answer) {
      const path = `${answer.includes("/") ? "" : "schema/"}${answer.replace(/(\.tql)?$/, ".tql")}`;
      if (path === from) return undefined;
      if (!isProjectPath(path))
        return "Use a name such as schema/people.tql, under schema/, queries/, data/ or migrations/.";
      if (draft.files.has(path)) return `There is already a file ${path}.`;
      draft.undoable(() => {
        draft.writeFile(path, draft.tree()[from ?? ""] ?? (path.startsWith("schema/") ? "define\n\n" : ""));
        if (from) draft.files.delete(from);
      });
      workbench.set({ file: path });
      return undefined;
    },
  });
}

export function deleteFile({ draft }: Workbench, path: string): void {
  draft.undoable(() => draft.files.delete(path));
  toast(`Deleted ${path}. Undo brings it back.`);
}
