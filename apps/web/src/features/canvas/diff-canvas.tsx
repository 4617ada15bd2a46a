"use client";

import { checkSchema, LAYOUT_PATH, type ProjectTree, schemaFiles } from "@typeloom/model";
import { useMemo, useState } from "react";
import { changedPart, compareSchemas } from "./graph/compare-schemas.ts";
import { parseLayout } from "./layout/layout-file.ts";
import { type Selectable, StillCanvas } from "./view/still-canvas.tsx";

const CHANGES = ["added", "changed", "removed"] as const;

/** A read-only picture of what changed between two project trees. It fills its parent. */
export function DiffCanvas({ before, after, ...selectable }: { before: ProjectTree; after: ProjectTree } & Selectable) {
  const [onlyChanges, setOnlyChanges] = useState(true);
  const compared = useMemo(() => {
    const schemaOf = (tree: ProjectTree) => checkSchema(schemaFiles(tree)).schema;
    return compareSchemas(schemaOf(before), schemaOf(after));
  }, [before, after]);
  const graph = useMemo(() => changedPart(compared, !onlyChanges), [compared, onlyChanges]);
  const layout = useMemo(() => parseLayout(onlyChanges ? "" : after[LAYOUT_PATH]), [after, onlyChanges]);
  // Another set of cards is another arrangement.
  const view = graph.cards.map((card) => card.label).join();

  return (
    <StillCanvas graph={graph} layout={layout} view={view} whenEmpty="No type changed." {...selectable}>
      <div className="canvas-legend">
        {CHANGES.map((change) => (
          <span key={change} data-change={change}>
            {compared.cards.filter((card) => card.change === change).length} {change}
          </span>
        ))}
        <label>
          <input type="checkbox" checked={onlyChanges} onChange={({ target }) => setOnlyChanges(target.checked)} />
          Only changes
        </label>
      </div>
    </StillCanvas>
  );
}
