import type { Gesture, Site } from "@typeloom/model";
import type { TypeKind } from "@typeloom/typeql";
import { toast } from "sonner";
import { type Point, snap } from "@/features/canvas/layout/geometry.ts";
import { type LayoutPatch, positionsPatch } from "@/features/canvas/layout/layout-file.ts";
import { freeSpot } from "@/features/canvas/layout/place.ts";
import type { Choice, Prompt } from "./overlay.ts";
import { selectedSites } from "./selection.ts";
import type { Workbench } from "./workbench.ts";

/** Room for a new card and its first few rows. */
const NEW_CARD = { width: 200, height: 120 };

/** Performs gestures, and tells the user if they are refused. Returns whether they were done. */
export function attempt(workbench: Workbench, ...gestures: Gesture[]): boolean {
  const refusal = workbench.perform(gestures);
  if (refusal) toast.error(refusal);
  return refusal === undefined;
}

export function ask(workbench: Workbench, prompt: Prompt): void {
  if (!workbench.readOnly) workbench.set({ overlay: { kind: "prompt", ...prompt } });
}

function performAndSelect(
  workbench: Workbench,
  gesture: Gesture,
  site: Site,
  layout?: LayoutPatch,
): string | undefined {
  const refusal = workbench.perform([gesture], layout);
  if (!refusal) workbench.select(site);
  return refusal;
}

/** `near` is on the canvas and `at` is on the screen. Without `near`, the card goes beside its neighbours. */
export function askForType(
  workbench: Workbench,
  typeKind: TypeKind,
  where: { near?: Point | undefined; at?: Point; supertype?: string },
): void {
  const { near, at, supertype } = where;
  ask(workbench, {
    title: supertype ? `Name of the new subtype of ${supertype}` : `Name of the new ${typeKind}`,
    at,
    submit(label) {
      const { picture, state } = workbench;
      const corner = near && snap({ x: near.x - NEW_CARD.width / 2, y: near.y - 20 });
      const spot = corner && picture?.view === "" ? freeSpot(corner, NEW_CARD, [...picture.boxes.values()]) : undefined;
      const valueType = typeKind === "attribute" && !supertype ? "string" : undefined;
      const isSplitByKind = typeKind === "attribute" || !state.file?.startsWith("schema/");
      const gesture: Gesture = {
        kind: "create-type",
        typeKind,
        label,
        supertype,
        valueType,
        file: isSplitByKind ? undefined : state.file,
      };
      return performAndSelect(workbench, gesture, { kind: "type", label }, spot && positionsPatch([[label, spot]]));
    },
  });
}

export function askForStruct(workbench: Workbench): void {
  ask(workbench, {
    title: "Name of the new struct",
    submit: (label) =>
      performAndSelect(
        workbench,
        { kind: "create-struct", label, field: "name", valueType: "string" },
        { kind: "struct", label },
      ),
  });
}

export function askForSupertype(workbench: Workbench, subtypes: readonly string[]): void {
  ask(workbench, {
    title: "Name of the new supertype",
    submit: (label) =>
      performAndSelect(workbench, { kind: "extract-supertype", label, subtypes }, { kind: "type", label }),
  });
}

/** A renamed card keeps its place, and stays selected. */
export function rename(workbench: Workbench, site: Site, to: string): string | undefined {
  if (to === nameOf(site)) return undefined;
  const gesture: Gesture = { kind: "rename", site, to };
  if (site.kind === "struct" && site.field) return workbench.perform([gesture]);
  if (site.kind === "type" && site.capability) {
    return performAndSelect(workbench, gesture, { ...site, capability: { ...site.capability, label: to } });
  }
  const shown = workbench.picture?.view === "" ? workbench.picture.boxes.get(site.label) : undefined;
  const position = site.kind === "type" ? (workbench.state.layout.positions.get(site.label) ?? shown) : undefined;
  const moved =
    position &&
    positionsPatch([
      [site.label, undefined],
      [to, position],
    ]);
  return performAndSelect(workbench, gesture, { ...site, label: to }, moved);
}

export function askToRename(workbench: Workbench, site: Site, at?: Point): void {
  ask(workbench, {
    title: `Rename ${nameOf(site)}`,
    initial: nameOf(site),
    at,
    submit: (to) => rename(workbench, site, to),
  });
}

function nameOf(site: Site): string {
  return (
    (site.kind === "type" ? site.capability?.label : site.kind === "struct" ? site.field : undefined) ?? site.label
  );
}

/** Parts of the schema go through a dialog that shows what depends on them. Notes and groups just go. */
export function deleteSelection(workbench: Workbench): void {
  const { selection, schema } = workbench.state;
  const sites = selectedSites(selection, schema);
  const extras = [...selection].filter((id) => /^(note|group):/.test(id));
  if (sites.length > 0) workbench.set({ overlay: { kind: "delete", sites } });
  else if (extras.length > 0) workbench.patchLayout(Object.fromEntries(extras.map((id) => [id, undefined])));
}

export function choose(workbench: Workbench, choice: Choice, at: Point): void {
  if ("gestures" in choice) attempt(workbench, ...choice.gestures);
  else
    ask(workbench, {
      title: choice.asks,
      initial: choice.initial,
      at,
      submit: (name) => workbench.perform(choice.gesturesFor(name)),
    });
}
