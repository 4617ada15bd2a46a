import { type ProjectTree, schemaFiles } from "@typeloom/model";

/**
 * The draft with imported files in it. Replacing swaps the schema's files, if the import has any, and
 * overwrites files of the same path. Adding overwrites nothing.
 */
export function importInto(draft: ProjectTree, imported: ProjectTree, replace: boolean): ProjectTree {
  if (replace) {
    const dropped = new Set(schemaFiles(imported).length > 0 ? schemaFiles(draft).map(({ path }) => path) : []);
    return { ...Object.fromEntries(Object.entries(draft).filter(([path]) => !dropped.has(path))), ...imported };
  }
  const tree = { ...draft };
  for (const [wanted, text] of Object.entries(imported)) {
    if (tree[wanted] === text || (wanted in tree && !wanted.endsWith(".tql"))) continue;
    let path = wanted;
    for (let copy = 2; path in tree; copy++) path = wanted.replace(/\.tql$/, `-${copy}.tql`);
    tree[path] = text;
  }
  return tree;
}
