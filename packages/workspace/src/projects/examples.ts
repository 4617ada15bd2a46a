import type { ProjectTree } from "@typeloom/model";
import trees from "../generated/examples.json" with { type: "json" };

export const EXAMPLES = { library: trees.library, requirements: trees.requirements } satisfies Record<
  string,
  ProjectTree
>;
