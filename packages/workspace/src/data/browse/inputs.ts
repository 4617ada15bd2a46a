import { z } from "zod";
import { IID } from "../values.ts";

const label = z.string().max(500);
const text = z.string().max(100_000);

export const instanceRef = z.object({ iid: z.string().regex(IID, "That is not an IID."), type: label });

const OPERATORS = ["contains", "==", "!=", "<", "<=", ">", ">=", "present", "absent"] as const;

export const listView = z.object({
  /** Looked for in every string attribute. */
  search: z.string().max(500).default(""),
  filters: z
    .array(z.object({ attribute: label, operator: z.enum(OPERATORS), text }))
    .max(10)
    .default([]),
  sort: z.object({ attribute: label, descending: z.boolean() }).optional(),
  page: z.int().min(0).max(1_000_000).default(0),
});

export const listInput = listView.extend({ type: label });

const parts = z.object({
  attributes: z.array(z.object({ type: label, text })).max(500),
  links: z.array(z.object({ role: label, player: instanceRef })).max(500),
});

/** Only what changed, so that two people can edit different parts of one instance. No `iid` makes a new one. */
export const editInput = z.object({ type: label, iid: instanceRef.shape.iid.optional(), add: parts, remove: parts });

export type ListView = z.infer<typeof listView>;
export type ListInput = z.infer<typeof listInput>;
export type Filter = ListInput["filters"][number];
export type EditInput = z.infer<typeof editInput>;
