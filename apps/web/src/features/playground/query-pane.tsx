import { checkQuery } from "@typeloom/model";
import { applyEdits, type Diagnostic } from "@typeloom/typeql";
import type { GivenInputs } from "@typeloom/workspace/data-client";
import { Play, WandSparkles } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useDeferredValue, useMemo, useRef } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import { useDatabase } from "@/features/data/database-context.tsx";
import { schemaLanguage } from "@/features/editor/schema-language.ts";
import { TypeqlEditor, type TypeqlEditorHandle } from "@/features/editor/typeql-editor.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useCommands } from "@/features/shell/commands.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Prose } from "@/ui/prose.tsx";
import type { ViewChoice } from "./answers/answers.tsx";
import { FailureNotice } from "./run/failure-notice.tsx";
import { GivenTable } from "./run/given-table.tsx";
import { parametersOf } from "./run/query-outline.ts";
import { LimitsMenu, RunControls } from "./run/run-controls.tsx";
import { RunView } from "./run/run-view.tsx";
import type { Run, RunSettings } from "./run/use-runs.ts";

interface QueryPaneProps extends ViewChoice {
  text: string;
  given: GivenInputs;
  run: Run | undefined;
  holding: boolean;
  settings: RunSettings;
  saveControls: ReactNode;
  onText(text: string): void;
  onGiven(given: GivenInputs): void;
  onSettings(settings: RunSettings): void;
  onRun(options: { waiveTypeErrors: boolean }): void;
}

/** One tab: the editor above, and its answers below. */
export function QueryPane({
  text,
  given,
  run,
  saveControls,
  onText,
  onGiven,
  onRun,
  view,
  onView,
  ...controls
}: QueryPaneProps) {
  const editor = useRef<TypeqlEditorHandle>(null);
  const layout = useDefaultLayout({ id: "playground" });
  const language = useQueryLanguage();
  const { checkedText, diagnostics, type, parameters } = useQueryCheck(text);
  const start = () => onRun({ waiveTypeErrors: false });

  const result = run?.status === "done" ? run.result : undefined;
  const failure = result?.failure;
  const unchanged = run?.request.text === checkedText;
  const marks = useMemo((): readonly Diagnostic[] => {
    if (!failure?.span || !unchanged) return diagnostics;
    const { kind, message, span } = failure;
    const known = diagnostics.some((diagnostic) => diagnostic.span.start === span.start);
    return known ? diagnostics : [...diagnostics, { code: kind, severity: "error", message, span }];
  }, [diagnostics, failure, unchanged]);
  const fixes = unchanged ? marks.find(({ span }) => span.start === failure?.span?.start)?.fixes : undefined;

  const latestStart = useRef(start);
  latestStart.current = start;
  useCommands(
    useMemo(
      () => [
        {
          group: "Playground",
          title: "Run query",
          icon: <Play />,
          shortcut: "Mod ↵",
          run: () => latestStart.current(),
        },
        { group: "Playground", title: "Format query", icon: <WandSparkles />, run: () => editor.current?.format() },
      ],
      [],
    ),
  );

  const notice = run && failure && (
    <FailureNotice
      failure={failure}
      text={run.request.text}
      consequence={
        result.outcome === "lost"
          ? "The open transaction ended with it, and none of its writes were kept."
          : failure.kind === "refused" && type === "write" && unchanged
            ? "Nothing was written."
            : undefined
      }
      fixes={fixes?.map(({ title, edits }) => (
        <Button key={title} size="sm" icon={WandSparkles} onClick={() => onText(applyEdits(checkedText, edits))}>
          <span>
            <Prose text={title} />
          </span>
        </Button>
      ))}
      onReveal={(span) => editor.current?.reveal(span)}
      onRunAnyway={() => onRun({ waiveTypeErrors: true })}
    />
  );

  return (
    <Group orientation="vertical" {...layout} className="min-h-0 flex-1">
      <Panel id="editor" defaultSize="40%" minSize={120} className="flex flex-col">
        <div className="flex h-11 shrink-0 items-center gap-1.5 px-3">
          <RunControls run={run} type={type} onRun={start} {...controls} />
          <span className="flex-1" />
          <LimitsMenu settings={controls.settings} onSettings={controls.onSettings} />
          <IconButton
            icon={WandSparkles}
            label="Format"
            shortcut="Shift Alt F"
            onClick={() => editor.current?.format()}
          />
          {saveControls}
        </div>
        <TypeqlEditor
          ref={editor}
          label="Query"
          placeholder="match $x isa …"
          autoFocus
          value={text}
          onChange={onText}
          onRun={start}
          diagnostics={marks}
          language={language}
          className="flex-1 [&_.cm-content]:pt-1!"
        />
        {parameters.length > 0 && <GivenTable parameters={parameters} given={given} onChange={onGiven} onRun={start} />}
      </Panel>
      <Separator
        aria-label="Resize the editor"
        className="h-px bg-line outline-none hover:bg-accent focus-visible:bg-accent"
      />
      <Panel id="answers" minSize={120}>
        <RunView run={run} notice={notice} view={view} onView={onView} />
      </Panel>
    </Group>
  );
}

/** Checks a moment behind the typing, so that a slow check never holds up a keystroke. */
function useQueryCheck(text: string) {
  const { schema } = useDatabase();
  const checkedText = useDeferredValue(text);
  return useMemo(() => {
    const { diagnostics, transactionType, queries } = checkQuery(schema, checkedText);
    const blank = checkedText.trim() === "";
    const type = queries.length > 0 ? transactionType : undefined;
    return { checkedText, diagnostics: blank ? [] : diagnostics, type, parameters: parametersOf(checkedText) };
  }, [schema, checkedText]);
}

function useQueryLanguage() {
  const { schema } = useDatabase();
  const { href } = useProject();
  const router = useRouter();
  return useMemo(
    () =>
      schemaLanguage(schema, {
        openDefinition({ symbol }) {
          const namesType = symbol?.kind === "type" || symbol?.kind === "role";
          router.push(href("design", { type: namesType ? symbol.name.split(":")[0] : undefined }));
        },
      }),
    [schema, href, router],
  );
}
