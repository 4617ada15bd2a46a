import { runtime } from "../../../generated/python-runtime.ts";
import { buildApiModels } from "../../api/build-api-models.ts";
import type { BundleTarget } from "../target.ts";
import { printApi } from "./api-module.ts";
import { printClient, printInit } from "./client-module.ts";
import { printDefinition } from "./definition-module.ts";
import { printInputs } from "./inputs-module.ts";
import { packageName, printManifest } from "./manifest.ts";
import { printModels } from "./models-module.ts";
import { naming } from "./naming.ts";
import { printReadme } from "./readme.ts";
import { printRoutines } from "./routines-module.ts";

export const python: BundleTarget = {
  naming,
  packageName,
  print(bundle) {
    const name = packageName(bundle);
    const modules = {
      "__init__.py": printInit(bundle),
      "py.typed": "",
      "schema.tql": bundle.schemaText,
      "definition.py": printDefinition(bundle),
      "models.py": printModels(bundle),
      "inputs.py": printInputs(bundle),
      "routines.py": printRoutines(bundle),
      "client.py": printClient(bundle),
      ...(bundle.options.api.enabled && { "api.py": printApi(buildApiModels(bundle)) }),
    };
    const within = (folder: string, files: Readonly<Record<string, string>>) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
    return {
      "pyproject.toml": printManifest(bundle),
      "README.md": printReadme(bundle),
      "schema.tql": bundle.schemaText,
      ...within(name, modules),
      ...within(`${name}/runtime`, runtime.files),
    };
  },
};
