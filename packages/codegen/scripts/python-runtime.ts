import { repositoryPath } from "@typeloom/testing";
import { readTree } from "./read-tree.ts";

/** The runtime's source as it is. tzdata has the named zones on systems that lack them, such as Windows. */
export function readPythonRuntime() {
  return {
    files: readTree(repositoryPath("packages/codegen/python/runtime"), (path) => path.endsWith(".py")),
    dependencies: { pydantic: ">=2.11,<3", tzdata: "" },
  };
}
