"use client";

import { useQuery } from "@tanstack/react-query";
import { FileCode2, Plus, SquareTerminal } from "lucide-react";
import { useEffect, useEffectEvent, useMemo, useState } from "react";
import { toast } from "sonner";
import { useDatabase } from "@/features/data/database-context.tsx";
import { useUser } from "@/features/shell/app-frame.tsx";
import { useCommands } from "@/features/shell/commands.ts";
import { useUrlState } from "@/lib/use-url-state.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { textInFragment } from "./library/links.ts";
import { SaveControls } from "./library/save-controls.tsx";
import { Sidebar } from "./library/sidebar.tsx";
import { QueryPane } from "./query-pane.tsx";
import { HeldBanner } from "./run/held-banner.tsx";
import { type RunSettings, useRuns } from "./run/use-runs.ts";
import { TabBar } from "./tabs/tab-bar.tsx";
import { type Tab, titleOf } from "./tabs/tab-set.ts";
import { type TabActions, useTabs } from "./tabs/use-tabs.ts";

type Library = Outputs["playground"]["saved"];

export function Playground() {
  const { ids } = useDatabase();
  const library = useQuery(useTRPC().playground.saved.queryOptions(ids));
  return <QueryView query={library}>{(loaded) => <Workbench library={loaded} />}</QueryView>;
}

function Workbench({ library }: { library: Library }) {
  const { ids, environment } = useDatabase();
  const [{ tabs, activeId }, actions] = useTabs(`typeloom:tabs:${useUser().id}:${ids.projectId}`);
  const { runs, held, start, settle } = useRuns();
  const [settings, setSettings] = useState<RunSettings>({
    mode: environment.protected ? "try" : "commit",
    limits: { answers: 10_000, seconds: 30 },
  });

  const savedOf = (tab: Tab | undefined) => library.queries.find(({ path }) => path === tab?.path);
  // A saved query that this branch lacks is hidden, unless the tab holds edits.
  const shown = tabs.filter((tab) => tab.text !== undefined || savedOf(tab));
  const active = shown.find(({ id }) => id === activeId) ?? shown[0];
  const saved = savedOf(active);
  const text = active?.text ?? saved?.text ?? "";

  useOpening(library, shown.length === 0, saved?.path, actions);
  useCommands(
    useMemo(
      () => [
        { group: "Playground", title: "New query", icon: <Plus />, run: () => actions.open({ text: "" }) },
        ...library.queries.map(({ path }) => ({
          group: "Saved queries",
          title: titleOf(path),
          icon: <FileCode2 />,
          run: () => actions.open({ path }),
        })),
      ],
      [library, actions],
    ),
  );

  const edit = (next: string) => (tab: Tab) =>
    next === saved?.text ? { text: undefined, base: undefined } : { text: next, base: tab.base ?? saved?.text };

  return (
    <div className="flex h-full bg-surface">
      <h1 className="sr-only">Playground</h1>
      <Sidebar saved={library.queries} activePath={active?.path} onOpen={actions.open} />
      <div className="flex min-w-0 flex-1 flex-col">
        <TabBar tabs={shown} active={active} actions={actions} />
        {held && <HeldBanner held={held} onEnded={settle} />}
        {active ? (
          <QueryPane
            key={active.id}
            text={text}
            given={active.given}
            run={runs.get(active.id)}
            view={active.view}
            onView={(view) => actions.update(active.id, () => ({ view }))}
            holding={!!held}
            settings={settings}
            onSettings={setSettings}
            onText={(next) => actions.update(active.id, edit(next))}
            onGiven={(given) => actions.update(active.id, () => ({ given }))}
            onRun={(options) => start(active.id, { text, given: active.given, ...settings, ...options })}
            saveControls={
              <SaveControls tab={active} text={text} saved={saved} branch={library.branch} actions={actions} />
            }
          />
        ) : (
          <EmptyState
            icon={SquareTerminal}
            title="No query is open"
            className="flex-1"
            action={
              <Button icon={Plus} onClick={() => actions.open({ text: "" })}>
                New query
              </Button>
            }
          />
        )}
      </div>
    </div>
  );
}

/** Opens what the link asks for, or something to start from, and then keeps `?query=` on the active saved query. */
function useOpening(library: Library, empty: boolean, activePath: string | undefined, actions: TabActions): void {
  const { schema } = useDatabase();
  const [linkedPath, setLinkedPath] = useUrlState("query");
  const [opened, setOpened] = useState(false);

  const openFragment = useEffectEvent(() => {
    const text = textInFragment(location.hash);
    if (text === undefined) return false;
    actions.open({ text });
    history.replaceState(null, "", location.pathname + location.search);
    return true;
  });
  const openFirst = useEffectEvent(() => {
    setOpened(true);
    if (openFragment()) return;
    if (library.queries.some(({ path }) => path === linkedPath)) return actions.open({ path: linkedPath });
    if (linkedPath) toast.error(`${library.branch} has no query saved as ${linkedPath}.`, { id: linkedPath });
    if (!empty) return;
    const [first] = library.queries;
    const type = [...schema.entities.values()].find(({ abstract, owns }) => !abstract && owns.size > 0);
    const starter = type ? `match\n  $x isa ${type.label};\nlimit 100;\nfetch { $x.* };\n` : "";
    actions.open(first ? { path: first.path } : { text: starter });
  });

  useEffect(() => {
    openFirst();
    const listener = () => openFragment();
    window.addEventListener("hashchange", listener);
    return () => window.removeEventListener("hashchange", listener);
  }, []);
  useEffect(() => {
    if (opened) setLinkedPath(activePath);
  }, [opened, activePath, setLinkedPath]);
}
