/** A project's text files by path. A version, a git checkout and the CLI's folder all hold this. */
export type ProjectTree = Readonly<Record<string, string>>;

export const CONFIG_PATH = "typeloom.json";
export const LAYOUT_PATH = "layout.json";

const TYPEQL_FOLDERS = ["schema", "migrations", "queries", "data"];
const SAFE_SEGMENT = /^(?!\.)[^\\/:*?"<>|\p{Cc}]{1,120}$/u;

/** Whether a path belongs in a project tree. Such a path is also safe to write to disk or to a zip. */
export function isProjectPath(path: string): boolean {
  if (path === CONFIG_PATH || path === LAYOUT_PATH) return true;
  const [folder = "", ...rest] = path.split("/");
  return TYPEQL_FOLDERS.includes(folder) && path.endsWith(".tql") && rest.every((part) => SAFE_SEGMENT.test(part));
}

function filesIn(folder: string): (tree: ProjectTree) => { path: string; text: string }[] {
  return (tree) =>
    Object.entries(tree)
      .filter(([path]) => path.startsWith(`${folder}/`) && path.endsWith(".tql"))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, text]) => ({ path, text }));
}

export const schemaFiles = filesIn("schema");
export const queryFiles = filesIn("queries");
export const migrationFiles = filesIn("migrations");
/** Sample data: scripts that seed previews and new databases. */
export const dataFiles = filesIn("data");
