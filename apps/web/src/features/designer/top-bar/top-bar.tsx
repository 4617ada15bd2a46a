import { Download, History, PanelLeft, Redo2, Save, Undo2, Upload } from "lucide-react";
import { useMemo, useState, useSyncExternalStore } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { SaveVersionDialog } from "@/features/versions/save-version-dialog.tsx";
import { useUrlChoice } from "@/lib/use-url-state.ts";
import { Button, IconButton, LinkButton } from "@/ui/button.tsx";
import { Menu, MenuItem } from "@/ui/menu.tsx";
import { command } from "../commands/create-commands.tsx";
import { DesignerCommands } from "../commands/designer-commands.tsx";
import { useExportCommands } from "../commands/export-commands.ts";
import type { DraftConnection } from "../draft/draft-connection.ts";
import { useWorkbench } from "../state/context.ts";
import { DraftStatus } from "./draft-status.tsx";
import { PeerAvatars } from "./peer-avatars.tsx";

export function TopBar({ connection }: { connection: DraftConnection }) {
  const workbench = useWorkbench();
  const { project, href } = useProject();
  const [outline, setOutline] = useUrlChoice("outline", ["shown", "hidden"]);
  const [saving, setSaving] = useState(false);
  const exports = useExportCommands(project.name);
  const canEdit = !workbench.readOnly;
  const commands = useMemo(
    () => [...(canEdit ? [command("Edit", "Save a version", Save, () => setSaving(true), "Mod S")] : []), ...exports],
    [canEdit, exports],
  );

  function flush(): Promise<void> {
    workbench.keepPositions();
    return connection.flush();
  }

  return (
    <div className="flex min-h-10 shrink-0 flex-wrap items-center gap-1 border-b bg-surface px-2">
      <IconButton
        icon={PanelLeft}
        label={outline === "shown" ? "Hide the type tree" : "Show the type tree"}
        className="max-lg:hidden"
        onClick={() => setOutline(outline === "shown" ? "hidden" : "shown")}
      />
      {canEdit && <UndoButtons />}
      <DraftStatus connection={connection} />
      <PeerAvatars awareness={connection.awareness} />
      <LinkButton href={href("versions")} prefetch={false} size="sm" variant="ghost" icon={History}>
        History
      </LinkButton>
      {canEdit && (
        <Button size="sm" variant="ghost" icon={Upload} onClick={() => workbench.set({ overlay: { kind: "import" } })}>
          Import
        </Button>
      )}
      <Menu
        align="end"
        trigger={
          <Button size="sm" variant="ghost" icon={Download}>
            Export
          </Button>
        }
      >
        {exports.map(({ title, glyph, run }) => (
          <MenuItem key={title} icon={glyph} onSelect={run}>
            {title}
          </MenuItem>
        ))}
      </Menu>
      {canEdit && (
        <Button size="sm" variant="primary" className="ml-1" onClick={() => setSaving(true)}>
          Save version
        </Button>
      )}
      {saving && (
        <SaveVersionDialog
          flush={flush}
          errorCount={workbench.state.diagnostics.filter(({ severity }) => severity === "error").length}
          onClose={() => setSaving(false)}
        />
      )}
      <DesignerCommands more={commands} />
    </div>
  );
}

function UndoButtons() {
  const { subscribe, history } = useWorkbench().draft;
  const canUndo = useSyncExternalStore(subscribe, () => history.canUndo());
  const canRedo = useSyncExternalStore(subscribe, () => history.canRedo());
  return (
    <>
      <IconButton icon={Undo2} label="Undo" shortcut="Mod Z" disabled={!canUndo} onClick={() => history.undo()} />
      <IconButton icon={Redo2} label="Redo" shortcut="Mod Shift Z" disabled={!canRedo} onClick={() => history.redo()} />
    </>
  );
}
