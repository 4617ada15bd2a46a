import { runtime } from "../../../generated/typescript-runtime.ts";
import { buildApiModels } from "../../api/build-api-models.ts";
import type { BundleTarget } from "../target.ts";
import { printApiDeclarations } from "./api-declarations.ts";
import { printApi } from "./api-module.ts";
import { printDeclarations, printIndex, printModels } from "./client-module.ts";
import { packageName, printCompilerOptions, printManifest } from "./manifest.ts";
import { naming } from "./naming.ts";
import { printReadme } from "./readme.ts";

export const typescript: BundleTarget = {
  naming,
  packageName,
  print(bundle) {
    const api = bundle.options.api.enabled ? buildApiModels(bundle) : undefined;
    return {
      "package.json": printManifest(bundle),
      "tsconfig.json": printCompilerOptions(),
      "README.md": printReadme(bundle),
      "schema.tql": bundle.schemaText,
      "models.js": printModels(bundle),
      "index.js": printIndex(bundle),
      "index.d.ts": printDeclarations(bundle),
      ...(api && { "api.js": printApi(api), "api.d.ts": printApiDeclarations(api, bundle) }),
      ...Object.fromEntries(Object.entries(runtime.files).map(([path, text]) => [`runtime/${path}`, text])),
    };
  },
};
