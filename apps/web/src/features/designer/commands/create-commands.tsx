import { Braces, Group, type LucideIcon, SquareFunction, StickyNote } from "lucide-react";
import { useMemo } from "react";
import { useCamera } from "@/features/canvas/view/use-camera.ts";
import type { Command } from "@/features/shell/commands.ts";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { askForStruct, askForType } from "../state/actions.ts";
import { useWorkbench } from "../state/context.ts";
import { addNote, askForGroup } from "../state/layout-actions.ts";

const KINDS = [
  ["entity", "Entity", "E"],
  ["relation", "Relation", "R"],
  ["attribute", "Attribute", "A"],
] as const;

/** A command for the palette, with its icon in the form that a menu wants as well. */
export function command(
  group: string,
  title: string,
  Glyph: LucideIcon,
  run: () => void,
  shortcut?: string,
): Command & { glyph: LucideIcon } {
  return { group, title, icon: <Glyph aria-hidden />, glyph: Glyph, run, shortcut };
}

export function useCreateCommands() {
  const workbench = useWorkbench();
  const camera = useCamera();
  return useMemo(
    () => ({
      types: KINDS.map(([kind, name, shortcut]) => ({
        group: "Add",
        title: `New ${kind}`,
        name,
        shortcut,
        icon: <KindIcon kind={kind} />,
        run() {
          const near = camera.toCanvas();
          askForType(workbench, kind, { near: kind === "attribute" ? undefined : near, at: camera.toScreen(near) });
        },
      })),
      others: [
        command("Add", "New function", SquareFunction, () => workbench.set({ overlay: { kind: "function" } })),
        command("Add", "New struct", Braces, () => askForStruct(workbench)),
        command("Add", "New note", StickyNote, () => addNote(workbench, camera), "N"),
        command("Add", "New group", Group, () => askForGroup(workbench, camera.toCanvas()), "G"),
      ],
    }),
    [workbench, camera],
  );
}
