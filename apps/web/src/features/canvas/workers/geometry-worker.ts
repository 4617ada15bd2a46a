import { expose } from "comlink";
import { planLayout } from "../layout/plan.ts";
import { routeWires } from "../routing/route-wires.ts";

const geometry = { planLayout, routeWires };

export type Geometry = typeof geometry;

expose(geometry);
