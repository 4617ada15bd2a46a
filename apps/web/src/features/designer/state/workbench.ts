import {
  type CapabilityRef,
  checkSchema,
  type Gesture,
  LAYOUT_PATH,
  type ProjectTree,
  planGestures,
  type Site,
  schemaFiles,
} from "@typeloom/model";
import type { Span } from "@typeloom/typeql";
import { writeTree } from "@typeloom/workspace/draft-document";
import { type Layout, type LayoutPatch, parseLayout, positionsPatch } from "@/features/canvas/layout/layout-file.ts";
import type { Picture } from "@/features/canvas/layout/use-picture.ts";
import type { DraftDocument } from "../draft/draft-document.ts";
import { type Analysis, createAnalyser } from "./analysis.ts";
import type { Overlay } from "./overlay.ts";
import { idOf } from "./selection.ts";

/** What one person has open. `textTarget` and `cardTarget` are requests: a new object asks the view to go there. */
export interface Focus {
  readonly selection: ReadonlySet<string>;
  /** A cursor in the text selects without opening the inspector, which would take room from under it. */
  readonly inspecting?: boolean;
  readonly member?: CapabilityRef | undefined;
  readonly file?: string | undefined;
  readonly textTarget?: { readonly file: string; readonly span: Span; readonly takeFocus: boolean } | undefined;
  readonly cardTarget?: { readonly label: string } | undefined;
  readonly overlay?: Overlay | undefined;
}

export interface WorkbenchState extends Analysis, Focus {
  readonly tree: ProjectTree;
  readonly layout: Layout;
}

/** The designer without its views: a draft, what is known about it, and the ways to change it. */
export class Workbench {
  readonly draft: DraftDocument;
  readonly readOnly: boolean;
  /** The branch's last version. */
  savedTree: ProjectTree | undefined;
  /** What the canvas shows. */
  picture: Picture | undefined;
  readonly #analyse = createAnalyser();
  readonly #listeners = new Set<() => void>();
  #focus: Focus = { selection: new Set() };
  #state: WorkbenchState | undefined;
  #stateFocus: Focus | undefined;

  constructor(draft: DraftDocument, readOnly: boolean) {
    this.draft = draft;
    this.readOnly = readOnly;
  }

  /** Worked out on demand, so a burst of changes is checked once. */
  get state(): WorkbenchState {
    const [last, tree] = [this.#state, this.draft.tree()];
    if (last?.tree === tree && this.#stateFocus === this.#focus) return last;
    const layout = last && last.tree[LAYOUT_PATH] === tree[LAYOUT_PATH] ? last.layout : parseLayout(tree[LAYOUT_PATH]);
    this.#stateFocus = this.#focus;
    this.#state = { tree, layout, ...this.#analyse(tree), ...this.#focus };
    return this.#state;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    const stop = this.draft.subscribe(listener);
    this.#listeners.add(listener);
    return () => {
      stop();
      this.#listeners.delete(listener);
    };
  };

  set(change: Partial<Focus>): void {
    this.#focus = { ...this.#focus, ...change };
    for (const listener of this.#listeners) listener();
  }

  /** Selects a part of the schema, and reveals it in the views other than the one where it was chosen. */
  select(site: Site, from?: "canvas" | "text"): void {
    const id = idOf(site);
    const { selection, current, inspecting } = this.state;
    const [place] =
      from === "text" ? [] : [...current.locate(site), ...current.locate({ kind: site.kind, label: site.label })];
    this.set({
      selection: selection.size === 1 && selection.has(id) ? selection : new Set([id]),
      inspecting: from !== "text" || (inspecting && selection.size > 0),
      member: site.kind === "type" ? site.capability : undefined,
      ...(from !== "canvas" && site.kind === "type" && { cardTarget: { label: site.label } }),
      ...(place && { file: place.file, textTarget: { file: place.file, span: place.nameSpan, takeFocus: false } }),
    });
  }

  openText(file: string, span: Span): void {
    this.set({ file, textTarget: { file, span, takeFocus: true } });
  }

  /** Carries out gestures as one step of the history. Returns the reason if they are refused. */
  perform(gestures: readonly Gesture[], layout: LayoutPatch = {}): string | undefined {
    if (this.readOnly) return "Viewers cannot change the draft.";
    const renames = gestures.some(({ kind }) => kind === "rename");
    const saved = renames && this.savedTree ? checkSchema(schemaFiles(this.savedTree)).schema : undefined;
    const plan = planGestures(this.draft.tree(), gestures, { saved });
    if (plan.kind === "refused") return plan.reason;
    this.#write(() => {
      this.draft.applySteps(plan.steps);
      if (Object.keys(layout).length > 0) this.draft.patchLayout(layout);
    });
    return undefined;
  }

  replaceTree(tree: ProjectTree): void {
    if (!this.readOnly) this.draft.undoable(() => writeTree(this.draft.doc, tree));
  }

  readonly patchLayout = (patch: LayoutPatch): void => this.#write(() => this.draft.patchLayout(patch));

  /** Stores where the cards stand. It waits for an edit, so that merely opening a draft changes nothing. */
  keepPositions(): void {
    if (this.draft.history.canUndo()) this.#storePositions();
  }

  #write(change: () => void): void {
    if (this.readOnly) return;
    this.#storePositions();
    this.draft.undoable(change);
  }

  #storePositions(): void {
    const { layout, schema, syntaxError } = this.state;
    if (this.picture?.view !== "" || syntaxError) return;
    const unstored = [...this.picture.boxes].filter(
      ([label]) => schema.types.has(label) && !layout.positions.has(label),
    );
    const stale = [...layout.positions.keys()].filter((label) => !schema.types.has(label));
    const patch = positionsPatch([...unstored, ...stale.map((label) => [label, undefined] as const)]);
    this.draft.silently(() => this.draft.patchLayout(patch));
  }
}
