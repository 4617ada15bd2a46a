export { createProject, projectInput } from "./create-project.ts";
export { type Imported, importFiles, uploadsInput } from "./import-files.ts";
export { deleteProject, getProject, listProjects, renameProject } from "./projects.ts";
