import { ReactFlowProvider } from "@xyflow/react";
import { useEffect, useState } from "react";
import { useUrlChoice } from "@/lib/use-url-state.ts";
import type { LiveDraft } from "./draft/use-live-draft.ts";
import { Inspector } from "./inspector/inspector.tsx";
import { Outline } from "./outline/outline.tsx";
import { Overlays } from "./overlays/overlays.tsx";
import { SidePanel } from "./side-panel.tsx";
import { Stage } from "./stage/stage.tsx";
import { followAddress, openAddress } from "./state/address.ts";
import { WorkbenchContext } from "./state/context.ts";
import { Workbench } from "./state/workbench.ts";
import { Problems } from "./text/problems.tsx";
import { TextPane } from "./text/text-pane.tsx";
import { TopBar } from "./top-bar/top-bar.tsx";

/** The type tree, the canvas, the text and the inspector: four views of one draft. */
export function Designer({ live: { draft, connection }, readOnly }: { live: LiveDraft; readOnly: boolean }) {
  const [workbench] = useState(() => openAddress(new Workbench(draft, readOnly), new URLSearchParams(location.search)));
  useEffect(() => followAddress(workbench), [workbench]);
  const [outline] = useUrlChoice("outline", ["shown", "hidden"]);
  return (
    <WorkbenchContext value={workbench}>
      <ReactFlowProvider>
        <div className="flex h-full flex-col">
          <h1 className="sr-only">Design</h1>
          <TopBar connection={connection} />
          <div className="flex min-h-0 flex-1 max-md:flex-col">
            {outline === "shown" && <Outline />}
            <Stage awareness={connection.awareness} />
            <SidePanel>
              <TextPane awareness={connection.awareness} />
              <Problems />
              <Inspector />
            </SidePanel>
          </div>
        </div>
        <Overlays />
      </ReactFlowProvider>
    </WorkbenchContext>
  );
}
