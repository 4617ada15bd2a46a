import { useNodesStore, useViewportStore, ViewportPortal } from "@xyflow/react";
import { Plus } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactNode, use } from "react";
import { DetailContext } from "@/features/canvas/view/diagram-context.ts";
import { cardId } from "@/features/canvas/view/nodes.ts";
import { Button } from "@/ui/button.tsx";
import { AddAttribute, AddRole } from "../inspector/add-member.tsx";
import { useBench } from "../state/context.ts";
import { selectedSites } from "../state/selection.ts";

/** Buttons under the selected card that add to it in place. */
export function QuickAdd() {
  const schema = useBench("schema");
  const [site, ...others] = selectedSites(useBench("selection"), schema);
  const type = site?.kind === "type" && others.length === 0 ? schema.types.get(site.label) : undefined;
  const node = useNodesStore(({ nodeLookup }) => type && nodeLookup.get(cardId(type.label))?.internals.userNode);
  const zoom = useViewportStore(({ transform }) => transform[2]);
  if (use(DetailContext) === "far" || !node || !type || type.kind === "attribute") return null;
  const { position, width = 0, height = 0 } = node;
  return (
    <ViewportPortal>
      <div
        key={type.label}
        className="nopan pointer-events-auto absolute flex origin-top -translate-x-1/2 -translate-y-0.5 rounded-full border border-accent/50 bg-raised"
        style={{ left: position.x + width / 2, top: position.y + height, scale: 1 / zoom }}
      >
        {type.kind === "relation" && (
          <Adder title="Role" owner={type.label}>
            <AddRole type={type} />
          </Adder>
        )}
        <Adder title="Attribute" owner={type.label}>
          <AddAttribute type={type} />
        </Adder>
      </div>
    </ViewportPortal>
  );
}

function Adder({ title, owner, children }: { title: string; owner: string; children: ReactNode }) {
  const label = `Add ${title.toLowerCase()} to ${owner}`;
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button
          size="sm"
          variant="ghost"
          icon={Plus}
          aria-label={label}
          className="h-5 gap-0.5 rounded-full pr-2 pl-1.5 text-[11px] text-accent [&>svg]:size-3"
        >
          {title}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          sideOffset={8}
          updatePositionStrategy="always"
          className="z-40 w-80 rounded-lg border bg-raised p-1.5 shadow-float"
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
