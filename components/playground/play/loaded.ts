export { Cover } from "./Cover";
export { PlayBar } from "./PlayBar";
export { Playback } from "./Playback";
