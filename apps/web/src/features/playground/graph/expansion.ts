import type { Instance, Neighbourhood } from "@/features/data/instance/instance-panel.tsx";
import { attributeNode, type GraphData, instanceNode, mergeGraphs } from "./graph-data.ts";

/** An instance's attributes and players, and each relation that it is in with the other players. */
export function neighbourhoodGraph({ instance, relations }: Neighbourhood): GraphData {
  const attributes = instance.attributes.map(({ type, text }) => attributeNode(type, text));
  const edges = attributes.map(({ key, type = "" }) => ({ source: instance.iid, target: key, label: type }));
  return mergeGraphs([{ nodes: attributes, edges }, ...[instance, ...relations].map(withPlayers)]);
}

function withPlayers(instance: Instance): GraphData {
  return {
    nodes: [instance, ...instance.links.map(({ player }) => player)].map(instanceNode),
    edges: instance.links.map(({ role, player }) => ({ source: instance.iid, target: player.iid, label: role })),
  };
}
