import { Crosshair, PanelRight, Pencil, Redo2, Search, Trash2, Undo2, Upload, WandSparkles } from "lucide-react";
import { useMemo } from "react";
import { flushSync } from "react-dom";
import { useCamera } from "@/features/canvas/view/use-camera.ts";
import { type Command, useCommands } from "@/features/shell/commands.ts";
import { outlineOf } from "../outline/outline-rows.ts";
import { SiteIcon } from "../site-icon.tsx";
import { askToRename, deleteSelection } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { tidyLayout } from "../state/layout-actions.ts";
import { selectedSites } from "../state/selection.ts";
import { useFilter } from "../state/use-filter.ts";
import { command, useCreateCommands } from "./create-commands.tsx";
import { focusPanel } from "./panels.ts";
import { useShortcuts } from "./use-shortcuts.ts";

/** Offers the designer's commands, and `more`, in the palette and by their shortcuts. */
export function DesignerCommands({ more }: { more: readonly Command[] }) {
  const workbench = useWorkbench();
  const camera = useCamera();
  const create = useCreateCommands();
  const [filter, setFilter] = useFilter();
  const schema = useBench("hierarchy");

  const commands = useMemo(() => {
    const { history } = workbench.draft;
    const chosen = () => selectedSites(workbench.state.selection, workbench.state.schema)[0];
    function toggleFocus(): void {
      const label = chosen()?.label;
      setFilter({ ...filter, focus: label === filter.focus ? undefined : label });
    }
    function inspect(): void {
      flushSync(() => workbench.set({ inspecting: true }));
      focusPanel("inspector");
    }
    function renameChosen(): void {
      const site = chosen();
      const box = site && workbench.picture?.boxes.get(site.label);
      if (site) askToRename(workbench, site, box && camera.toScreen({ x: box.x + box.width / 2, y: box.y }));
    }
    const editing = [
      ...create.types,
      ...create.others,
      command("Edit", "Rename the selection", Pencil, renameChosen, "F2"),
      command("Edit", "Delete the selection", Trash2, () => deleteSelection(workbench), "Del"),
      command("Edit", "Undo", Undo2, () => history.undo(), "Mod Z"),
      command("Edit", "Redo", Redo2, () => history.redo(), "Mod Shift Z"),
      command("Edit", "Import a schema", Upload, () => workbench.set({ overlay: { kind: "import" } })),
      ...(filter.focus || filter.name
        ? []
        : [command("View", "Tidy the layout", WandSparkles, () => tidyLayout(workbench, camera))]),
    ];
    return [
      ...(workbench.readOnly ? [] : editing),
      command("View", "Focus on the selection", Crosshair, toggleFocus, "F"),
      command("View", "Find a type", Search, () => focusPanel("search"), "/"),
      command("View", "Go to the inspector", PanelRight, inspect, "I"),
      ...more,
    ];
  }, [workbench, camera, create, filter, setFilter, more]);

  const jumps = useMemo(
    () =>
      outlineOf(schema).flatMap(({ title, rows }) =>
        rows.map(({ site }) => ({
          group: title,
          title: site.label,
          icon: <SiteIcon site={site} schema={schema} />,
          run: () => workbench.select(site),
        })),
      ),
    [workbench, schema],
  );

  useCommands(commands);
  useCommands(jumps);
  useShortcuts(commands, () => workbench.set({ selection: new Set() }));
  return null;
}
