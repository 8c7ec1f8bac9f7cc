// What the benchmark runs in Node.
export { SceneSender } from "../../engine/gpu/transport";
export { playProject } from "../../engine/play";
export { prepare, run, runProject } from "../../engine/run";
