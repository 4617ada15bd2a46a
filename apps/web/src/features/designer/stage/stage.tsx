import { type MouseEvent, useEffect, useRef } from "react";
import type { Awareness } from "y-protocols/awareness";
import { Diagram } from "@/features/canvas/view/diagram.tsx";
import { portAt } from "@/features/canvas/view/diagram-context.ts";
import { labelOf } from "@/features/canvas/view/nodes.ts";
import { useCamera } from "@/features/canvas/view/use-camera.ts";
import { askForType, askToRename } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { askToRetitleGroup } from "../state/layout-actions.ts";
import { useFilter } from "../state/use-filter.ts";
import { CreateBar } from "./create-bar.tsx";
import { PeerPointers } from "./peer-pointers.tsx";
import { QuickAdd } from "./quick-add.tsx";
import { StageNotices } from "./stage-notices.tsx";
import { useMarks } from "./use-marks.ts";
import { useStagePicture } from "./use-stage-picture.ts";
import { ViewBar } from "./view-bar.tsx";

/** The editable canvas, with the bars that float over it. */
export function Stage({ awareness }: { awareness: Awareness }) {
  const workbench = useWorkbench();
  const camera = useCamera();
  const selection = useBench("selection");
  const { picture, extras, editing } = useStagePicture();
  const marks = useMarks();

  const target = useBench("cardTarget");
  const box = target && picture?.boxes.get(target.label);
  const revealed = useRef(target);
  const [filter, setFilter] = useFilter();
  useEffect(() => {
    if (!target || revealed.current === target) return;
    const kind = workbench.state.schema.types.get(target.label)?.kind;
    // A type that the focus leaves out takes the focus.
    const refocuses = !box && filter.focus && kind && filter.kinds.includes(kind);
    if (box) camera.reveal(box);
    if (refocuses) setFilter({ ...filter, focus: target.label });
    if (box || refocuses) revealed.current = target;
  }, [workbench, camera, target, box, filter, setFilter]);

  useEffect(() => {
    awareness.setLocalStateField("selected", [...selection].map(labelOf).find(Boolean) ?? null);
  }, [awareness, selection]);

  function select(ids: ReadonlySet<string>): void {
    const label = ids.size === 1 ? labelOf([...ids].join()) : undefined;
    if (label === undefined) workbench.set({ selection: ids, member: undefined, inspecting: true });
    else workbench.select({ kind: "type", label }, "canvas");
  }

  /** A click opens the card, or the attribute or role under the pointer, in the inspector. */
  function selectRow({ target, shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const site = rowSiteAt(target);
    if (site && !(shiftKey || ctrlKey || metaKey)) workbench.select(site, "canvas");
  }

  function onDoubleClick({ target, clientX: x, clientY: y }: MouseEvent): void {
    if (!(target instanceof HTMLElement)) return;
    const [site, at] = [rowSiteAt(target), { x, y }];
    if (site)
      askToRename(
        workbench,
        site.capability?.kind === "owns" ? { kind: "type", label: site.capability.label } : site,
        at,
      );
    else if (target.matches(".canvas-group-title"))
      askToRetitleGroup(workbench, target.closest<HTMLElement>("[data-id]")?.dataset.id ?? "");
    else if (target.matches(".react-flow__pane")) askForType(workbench, "entity", { near: camera.toCanvas(at), at });
  }

  function sharePointer({ clientX: x, clientY: y, type }: MouseEvent): void {
    if (awareness.getStates().size < 2) return;
    awareness.setLocalStateField("pointer", type === "pointermove" && extras ? camera.toCanvas({ x, y }) : null);
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the inspector and the shortcuts do the same by keyboard
    <section
      aria-label="Canvas"
      className="canvas-frame @container min-w-0 flex-1"
      onClick={selectRow}
      onDoubleClick={onDoubleClick}
      onPointerMove={sharePointer}
      onPointerLeave={sharePointer}
    >
      <div className="pointer-events-none absolute inset-x-2.5 top-2.5 z-10 flex flex-wrap items-start justify-between gap-2 *:pointer-events-auto">
        {!workbench.readOnly && <CreateBar />}
        <ViewBar />
      </div>
      {picture && (
        <Diagram
          picture={picture}
          extras={extras}
          marks={marks}
          selection={selection}
          onSelect={select}
          editing={editing}
        >
          {editing && <QuickAdd />}
          {extras && <PeerPointers awareness={awareness} boxes={picture.boxes} />}
        </Diagram>
      )}
      <StageNotices picture={picture} />
    </section>
  );
}

function rowSiteAt(target: EventTarget) {
  const port = portAt(target);
  if (!port) return undefined;
  const attribute = target instanceof Element ? target.closest<HTMLElement>("[data-row]")?.dataset.row : undefined;
  const capability = port.role
    ? ({ kind: "relates", label: port.role } as const)
    : attribute && ({ kind: "owns", label: attribute } as const);
  return { kind: "type", label: port.label, ...(capability && { capability }) } as const;
}
