import { useEffect, useMemo, useState } from "react";
import { toast } from "sonner";
import { filterGraph, isNarrowed } from "@/features/canvas/graph/filter.ts";
import { createProjector } from "@/features/canvas/graph/projector.ts";
import { type LayoutPatch, parseLayout, patchLayout } from "@/features/canvas/layout/layout-file.ts";
import { usePicture } from "@/features/canvas/layout/use-picture.ts";
import type { DiagramEditing } from "@/features/canvas/view/diagram-context.ts";
import { choose } from "../state/actions.ts";
import { connectionChoices } from "../state/connections.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { encodeFilter, useFilter } from "../state/use-filter.ts";

const KEEP_POSITIONS_AFTER_MS = 600;

/** The draft's picture under the present filter. Cards moved in a narrowed view stay moved only while it is open. */
export function useStagePicture() {
  const workbench = useWorkbench();
  const [filter] = useFilter();
  const layout = useBench("layout");
  const schema = useBench("schema");
  const view = isNarrowed(filter) ? encodeFilter(filter) : "";
  const [scratch, setScratch] = useState<Readonly<Record<string, string>>>({});

  const { allInherited } = filter;
  const project = useMemo(() => createProjector({ allInherited }), [allInherited]);
  const graph = useMemo(() => filterGraph(project(schema), filter), [project, schema, filter]);
  const positions = useMemo(
    () => (view === "" ? layout : parseLayout(scratch[view])).positions,
    [view, layout, scratch],
  );
  const picture = usePicture(graph, positions, view);

  useEffect(() => {
    workbench.picture = picture;
    const timer = setTimeout(() => workbench.keepPositions(), KEEP_POSITIONS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [workbench, picture]);

  const editing = useMemo((): DiagramEditing => {
    const patchScratch = (patch: LayoutPatch) => setScratch((texts) => ({ [view]: patchLayout(texts[view], patch) }));
    return {
      patchLayout: view === "" ? workbench.patchLayout : patchScratch,
      connect(from, to, at) {
        const choices = connectionChoices(workbench.state.schema, from, to);
        if (!choices[0]) toast(`${from.label} and ${to.label} cannot be connected that way.`);
        else if (choices.length === 1) choose(workbench, choices[0], at);
        else workbench.set({ overlay: { kind: "choices", at, choices } });
      },
    };
  }, [workbench, view]);

  return {
    picture,
    extras: picture?.view === "" ? layout : undefined,
    editing: workbench.readOnly ? undefined : editing,
  };
}
