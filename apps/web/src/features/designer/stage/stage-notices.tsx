import { ListFilter, Plus, Shapes, TriangleAlert, Upload } from "lucide-react";
import { DEFAULT_FILTER } from "@/features/canvas/graph/filter.ts";
import type { Picture } from "@/features/canvas/layout/use-picture.ts";
import { useCamera } from "@/features/canvas/view/use-camera.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { askForType } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { useFilter } from "../state/use-filter.ts";

/** What the canvas says when it has nothing, or nothing current, to draw. */
export function StageNotices({ picture }: { picture: Picture | undefined }) {
  const workbench = useWorkbench();
  const error = useBench("syntaxError");
  return (
    <>
      {!picture && (
        <p role="status" className="canvas-message">
          Arranging the schema…
        </p>
      )}
      {picture?.graph.cards.length === 0 && <NothingToDraw />}
      {error && (
        <div className="canvas-bar absolute top-14 left-1/2 -translate-x-1/2 text-xs whitespace-nowrap">
          <TriangleAlert aria-hidden className="mx-1.5 size-3.5 text-warning" />
          The canvas is paused by a syntax error.
          <Button
            size="sm"
            variant="ghost"
            className="text-accent"
            onClick={() => workbench.openText(error.file ?? "", error.span)}
          >
            Show it
          </Button>
        </div>
      )}
    </>
  );
}

const CENTRED = "pointer-events-none absolute inset-0 [&_button]:pointer-events-auto";

function NothingToDraw() {
  const workbench = useWorkbench();
  const camera = useCamera();
  const schema = useBench("schema");
  const [, setFilter] = useFilter();
  if (schema.entities.size + schema.relations.size > 0) {
    const action = <Button onClick={() => setFilter(DEFAULT_FILTER)}>Show the whole schema</Button>;
    return <EmptyState icon={ListFilter} title="No type matches this view" className={CENTRED} action={action} />;
  }
  if (workbench.readOnly) return <EmptyState icon={Shapes} title="This schema is still empty" className={CENTRED} />;
  const actions = (
    <>
      <Button
        variant="primary"
        icon={Plus}
        onClick={() => askForType(workbench, "entity", { near: camera.toCanvas() })}
      >
        Add an entity
      </Button>
      <Button icon={Upload} onClick={() => workbench.set({ overlay: { kind: "import" } })}>
        Import a schema
      </Button>
    </>
  );
  return (
    <EmptyState icon={Shapes} title="Start with an entity" className={CENTRED} action={actions}>
      Entities are the things in your domain, such as a person or a book. You can also type TypeQL in the editor.
    </EmptyState>
  );
}
