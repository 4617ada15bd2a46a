import type { EntityType, ObjectType, RelationType } from "../schema.ts";
import { effectiveOwns, effectivePlays, effectiveRelates } from "./capabilities.ts";
import { TypeNode } from "./type-node.ts";

abstract class ObjectNode<Kind extends ObjectType["kind"]> extends TypeNode<Kind> {
  protected abstract readonly self: ObjectType;
  #owns?: ObjectType["owns"];
  #plays?: ObjectType["plays"];

  get owns(): ObjectType["owns"] {
    this.#owns ??= effectiveOwns(this.graph, this.self);
    return this.#owns;
  }

  get plays(): ObjectType["plays"] {
    this.#plays ??= effectivePlays(this.graph, this.self);
    return this.#plays;
  }
}

export class EntityNode extends ObjectNode<"entity"> implements EntityType {
  readonly kind = "entity";

  protected get self(): EntityType {
    return this;
  }
}

export class RelationNode extends ObjectNode<"relation"> implements RelationType {
  readonly kind = "relation";
  #relates?: RelationType["relates"];

  protected get self(): RelationType {
    return this;
  }

  get relates(): RelationType["relates"] {
    this.#relates ??= effectiveRelates(this.graph, this);
    return this.#relates;
  }
}
