"use client";

import { checkSchema, LAYOUT_PATH, type ProjectTree, schemaFiles } from "@typeloom/model";
import { useMemo } from "react";
import { DEFAULT_FILTER, filterGraph } from "./graph/filter.ts";
import { projectSchema } from "./graph/project-schema.ts";
import { parseLayout } from "./layout/layout-file.ts";
import { type Selectable, StillCanvas } from "./view/still-canvas.tsx";

/** A read-only picture of a project's schema. It fills its parent. */
export function SchemaCanvas({ tree, ...selectable }: { tree: ProjectTree } & Selectable) {
  const graph = useMemo(
    () => filterGraph(projectSchema(checkSchema(schemaFiles(tree)).schema), DEFAULT_FILTER),
    [tree],
  );
  const layout = useMemo(() => parseLayout(tree[LAYOUT_PATH]), [tree]);
  return (
    <StillCanvas
      graph={graph}
      layout={layout}
      view=""
      whenEmpty="This schema has no entities or relations."
      {...selectable}
    />
  );
}
