import { DropdownMenu } from "radix-ui";
import type { Point } from "@/features/canvas/layout/geometry.ts";
import { MenuItem } from "@/ui/menu.tsx";
import { choose } from "../state/actions.ts";
import { useWorkbench } from "../state/context.ts";
import type { Choice } from "../state/overlay.ts";

/** Asks what a connection means, where it was dropped. */
export function ChoiceMenu({ at, choices, onClose }: { at: Point; choices: readonly Choice[]; onClose(): void }) {
  const workbench = useWorkbench();
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      <DropdownMenu.Trigger aria-label="Connect" className="fixed" style={{ left: at.x, top: at.y }} />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          className="z-50 max-w-md rounded-lg border bg-raised p-1 shadow-float outline-none"
        >
          {choices.map((choice) => (
            <MenuItem key={choice.title} onSelect={() => choose(workbench, choice, at)}>
              {choice.title}
            </MenuItem>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
