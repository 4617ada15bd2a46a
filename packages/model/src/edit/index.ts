export { type DeleteImpact, deleteImpact } from "./delete-impact.ts";
export type { CapabilityRef, Gesture } from "./gesture.ts";
export { formerNames } from "./gestures/rename.ts";
export { type GestureOptions, type GesturePlan, planGestures } from "./plan-gestures.ts";
export { describeSite, type EditStep } from "./revision.ts";
export { siteAt } from "./site-at.ts";
