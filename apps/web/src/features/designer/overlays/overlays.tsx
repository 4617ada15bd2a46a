import { useBench, useWorkbench } from "../state/context.ts";
import { ChoiceMenu } from "./choice-menu.tsx";
import { DeleteDialog } from "./delete-dialog.tsx";
import { FunctionDialog } from "./function-dialog.tsx";
import { ImportDialog } from "./import-dialog.tsx";
import { PromptPopover } from "./prompt-popover.tsx";

/** The one dialog or popover that is open. */
export function Overlays() {
  const workbench = useWorkbench();
  const overlay = useBench("overlay");
  // An overlay may open the next before it closes.
  const close = () => workbench.state.overlay === overlay && workbench.set({ overlay: undefined });
  switch (overlay?.kind) {
    case undefined:
      return null;
    case "prompt":
      return <PromptPopover key={overlay.title} prompt={overlay} onClose={close} />;
    case "choices":
      return <ChoiceMenu at={overlay.at} choices={overlay.choices} onClose={close} />;
    case "delete":
      return <DeleteDialog sites={overlay.sites} onClose={close} />;
    case "function":
      return <FunctionDialog label={overlay.label} onClose={close} />;
    case "import":
      return <ImportDialog onClose={close} />;
  }
}
