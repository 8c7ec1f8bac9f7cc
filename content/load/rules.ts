// The engine's rules that stand on a page: those of the commands, structs and helpers that have one.
import { RULES as CHECKED_RULES } from "@/engine/vulkan/catalog";
import { TOPICS } from "./topics";

export const RULES = CHECKED_RULES.filter(({ owner }) => TOPICS.has(owner));

const byId = new Map(RULES.map((rule) => [rule.id, rule]));

export const findRule = (id: string) => byId.get(id);

export const rulesOf = (page: string) => RULES.filter(({ owner }) => owner === page);
