import { type NodeProps, NodeResizer } from "@xyflow/react";
import { use } from "react";
import type { Box } from "../layout/geometry.ts";
import { CardActionsContext } from "./diagram-context.ts";
import type { GroupNode, NoteNode } from "./nodes.ts";

const focusOnMount = (field: HTMLElement | null) => field?.focus({ preventScroll: true });

export function NoteCard({ id, data, selected }: NodeProps<NoteNode>) {
  const actions = use(CardActionsContext);
  const change = (patch: Partial<NoteNode["data"]>) => actions?.patchLayout({ [id]: { ...data, ...patch } });
  return (
    <div className="canvas-note">
      {actions && selected ? (
        <>
          <Resizer onResized={change} />
          <textarea
            key={data.text}
            ref={data.text === "" ? focusOnMount : undefined}
            className="nodrag nowheel"
            aria-label="Note"
            placeholder="Write a note"
            defaultValue={data.text}
            onBlur={({ target }) => change({ text: target.value })}
          />
        </>
      ) : (
        <p>{data.text}</p>
      )}
    </div>
  );
}

export function GroupFrame({ id, data, selected }: NodeProps<GroupNode>) {
  const actions = use(CardActionsContext);
  return (
    <div className="canvas-group">
      {actions && selected && <Resizer onResized={(box) => actions.patchLayout({ [id]: { ...data, ...box } })} />}
      <div className="canvas-group-title">{data.title}</div>
    </div>
  );
}

function Resizer({ onResized }: { onResized(box: Box): void }) {
  return (
    <NodeResizer
      minWidth={120}
      minHeight={60}
      onResizeEnd={(_, { x, y, width, height }) => onResized({ x, y, width, height })}
    />
  );
}
