import { listProgramPages } from "./programPages";

export const listGallery = () => listProgramPages("examples");
