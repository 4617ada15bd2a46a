import { useMutation } from "@tanstack/react-query";
import { CopyPlus, Ellipsis, Link2, Pencil, Save, Trash2, Undo2 } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { toast } from "sonner";
import { useDatabase } from "@/features/data/database-context.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { messageOf } from "@/lib/errors.ts";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { copyText } from "@/ui/copy.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";
import { Menu, MenuItem } from "@/ui/menu.tsx";
import { pathFor, type Tab, titleOf } from "../tabs/tab-set.ts";
import type { TabActions } from "../tabs/use-tabs.ts";
import { textFragment } from "./links.ts";
import type { SavedQuery } from "./sidebar.tsx";

interface SaveControlsProps {
  tab: Tab;
  text: string;
  saved: SavedQuery | undefined;
  branch: string;
  actions: TabActions;
}

const UNTOUCHED = { text: undefined, base: undefined };

export function SaveControls({ tab, text, saved, branch, actions }: SaveControlsProps) {
  const { ids, environment } = useDatabase();
  const { can, href } = useProject();
  const [dialog, setDialog] = useState<"save" | "rename" | "delete">();
  const change = useMutation(useTRPC().playground.changeSaved.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  const from = saved && { path: saved.path, text: tab.base ?? saved.text };
  const close = () => {
    setDialog(undefined);
    change.reset();
  };

  const write = (path: string, replacing: typeof from) => {
    const onSuccess = () => {
      // Typing that came in while the save was under way stays as an edit.
      actions.update(tab.id, (now) => ((now.text ?? text) === text ? { path, ...UNTOUCHED } : { path, base: text }));
      close();
    };
    const onError = (error: unknown) => !dialog && toast.error(messageOf(error));
    change.mutate({ ...ids, from: replacing, to: { path, text } }, { onSuccess, onError });
  };
  const savable = can("editor") && text.trim() !== "" && (!saved || tab.text !== undefined);
  const save = () => savable && (saved ? write(saved.path, from) : setDialog("save"));

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "s" || !(event.metaKey || event.ctrlKey)) return;
    event.preventDefault();
    save();
  });
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);

  const copyLink = () => {
    const linksFile = saved && tab.text === undefined;
    const page = href("playground", { env: environment.name, query: linksFile ? saved.path : undefined });
    return copyText(`${location.origin}${page}${linksFile ? "" : textFragment(text)}`);
  };

  return (
    <>
      <IconButton icon={Link2} label="Copy a link to this query" onClick={copyLink} />
      {can("editor") && (
        <Button size="sm" icon={Save} disabled={!savable} busy={change.isPending} onClick={save}>
          {saved && tab.text === undefined ? "Saved" : "Save"}
        </Button>
      )}
      {saved && can("editor") && (
        <Menu
          align="end"
          trigger={<Button variant="ghost" size="sm" icon={Ellipsis} aria-label="More" className="w-7 px-0" />}
        >
          <MenuItem icon={CopyPlus} onSelect={() => setDialog("save")}>
            Save a copy
          </MenuItem>
          <MenuItem icon={Pencil} onSelect={() => setDialog("rename")}>
            Rename
          </MenuItem>
          <MenuItem
            icon={Undo2}
            disabled={tab.text === undefined}
            onSelect={() => actions.update(tab.id, () => UNTOUCHED)}
          >
            Discard my edits
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => setDialog("delete")}>
            Delete
          </MenuItem>
        </Menu>
      )}
      {(dialog === "save" || dialog === "rename") && (
        <FormDialog
          title={dialog === "save" ? "Save query" : "Rename query"}
          description={`It goes into the draft of ${branch}, and into its next version.`}
          submitLabel={dialog === "save" ? "Save" : "Rename"}
          state={change}
          onClose={close}
          onSubmit={(form) => write(pathFor(form.text("name")) ?? "", dialog === "rename" ? from : undefined)}
        >
          <Field label="Name">
            <Input
              name="name"
              required
              maxLength={100}
              autoComplete="off"
              defaultValue={dialog === "rename" && saved ? titleOf(saved.path) : ""}
            />
          </Field>
        </FormDialog>
      )}
      {dialog === "delete" && saved && (
        <FormDialog
          danger
          title={`Delete ${titleOf(saved.path)}?`}
          description={`It is removed from the draft of ${branch}, for the whole team. Its text stays open in this tab.`}
          submitLabel="Delete"
          state={change}
          onClose={close}
          onSubmit={() => {
            actions.update(tab.id, () => ({ text, base: from?.text }));
            change.mutate(
              { ...ids, from },
              { onSuccess: () => actions.update(tab.id, () => ({ path: undefined, base: undefined })) },
            );
          }}
        />
      )}
    </>
  );
}
