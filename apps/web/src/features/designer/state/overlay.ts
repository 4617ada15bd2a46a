import type { Gesture, Site } from "@typeloom/model";
import type { Point } from "@/features/canvas/layout/geometry.ts";

/** Asks for one line of text, at a point of the screen. `submit` returns the reason if it refuses the answer. */
export interface Prompt {
  readonly title: string;
  readonly initial?: string;
  readonly at?: Point | undefined;
  submit(answer: string): string | undefined;
}

/** One meaning of a connection. Some need a name first. */
export type Choice =
  | { readonly title: string; readonly gestures: readonly Gesture[] }
  | { readonly title: string; readonly asks: string; readonly initial: string; gesturesFor(name: string): Gesture[] };

export type Overlay =
  | ({ readonly kind: "prompt" } & Prompt)
  | { readonly kind: "choices"; readonly at: Point; readonly choices: readonly Choice[] }
  | { readonly kind: "delete"; readonly sites: readonly Site[] }
  | { readonly kind: "function"; readonly label?: string }
  | { readonly kind: "import" };
