import { listProgramPages } from "./programPages";

export const listConcepts = () => listProgramPages("concepts");
