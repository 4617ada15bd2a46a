import { uint32 } from "lib0/random";
import type { Filter } from "@/features/canvas/graph/filter.ts";
import { arrange } from "@/features/canvas/layout/arrange.ts";
import { bounds, type Point, snap } from "@/features/canvas/layout/geometry.ts";
import { positionsPatch } from "@/features/canvas/layout/layout-file.ts";
import { freeSpot, settle } from "@/features/canvas/layout/place.ts";
import { cardId } from "@/features/canvas/view/nodes.ts";
import type { Camera } from "@/features/canvas/view/use-camera.ts";
import { engine } from "@/features/canvas/workers/engine.ts";
import { ask } from "./actions.ts";
import type { Workbench } from "./workbench.ts";

const NOTE = { width: 220, height: 120 };
const EMPTY_GROUP = { width: 480, height: 320 };
const GROUP_PADDING = 40;

const newId = () => uint32().toString(36);

export function addNote(workbench: Workbench, camera: Camera): void {
  const id = `note:${newId()}` as const;
  const taken = [...(workbench.picture?.boxes.values() ?? []), ...workbench.state.layout.notes.values()];
  const box = { ...freeSpot(camera.toCanvas(), NOTE, taken), ...NOTE };
  workbench.patchLayout({ [id]: { ...box, text: "" } });
  workbench.set({ selection: new Set([id]) });
  camera.reveal(box);
}

/** Frames the selected cards, or an empty area around `middle`. */
export function askForGroup(workbench: Workbench, middle: Point): void {
  const chosen = [...(workbench.picture?.boxes ?? [])].filter(([label]) =>
    workbench.state.selection.has(cardId(label)),
  );
  const empty = {
    ...snap({ x: middle.x - EMPTY_GROUP.width / 2, y: middle.y - EMPTY_GROUP.height / 2 }),
    ...EMPTY_GROUP,
  };
  const box =
    chosen.length > 0
      ? bounds(
          chosen.map(([, card]) => card),
          GROUP_PADDING,
        )
      : empty;
  askForTitle(workbench, "Title of the group", "", (title) =>
    workbench.patchLayout({ [`group:${newId()}`]: { ...box, title } }),
  );
}

export function askToRetitleGroup(workbench: Workbench, id: string): void {
  const group = workbench.state.layout.groups.get(id.replace("group:", ""));
  if (group)
    askForTitle(workbench, "Title of the group", group.title, (title) =>
      workbench.patchLayout({ [id]: { ...group, title } }),
    );
}

export function askToSaveView(workbench: Workbench, filter: Filter): void {
  askForTitle(workbench, "Name of the view", filter.focus ?? filter.name, (title) =>
    workbench.patchLayout({ [`view:${newId()}`]: { title, filter } }),
  );
}

function askForTitle(workbench: Workbench, title: string, initial: string, use: (title: string) => void): void {
  const submit = (answer: string) => {
    if (answer !== "") use(answer);
    return answer === "" ? "Enter a name." : undefined;
  };
  ask(workbench, { title, initial, submit });
}

export async function tidyLayout(workbench: Workbench, camera: Camera): Promise<void> {
  const { picture, state } = workbench;
  if (!picture) return;
  const positions = await arrange(picture.graph, engine());
  const forgotten = [...state.layout.positions.keys()].map((label) => [label, undefined] as const);
  workbench.patchLayout(positionsPatch([...forgotten, ...positions]));
  camera.fit(bounds([...settle(picture.graph.cards, positions).values()], 1));
}
