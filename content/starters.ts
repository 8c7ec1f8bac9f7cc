import { SNIPPET_PATH } from "@/engine/files";

/** What "New" offers. /play/starters.json has their projects, in this order. */
export const STARTERS = [
  {
    program: "play",
    path: SNIPPET_PATH,
    title: "A snippet",
    description: "A few commands. Helpers stand in for the set-up.",
  },
  {
    program: "starters/shader",
    path: "shaders/picture.frag",
    title: "A shader",
    description: "A fragment shader that colors every pixel, and knows the time.",
  },
  {
    program: "starters/triangle",
    path: SNIPPET_PATH,
    title: "A whole triangle",
    description: "A program with a window, a swapchain and frames in flight.",
  },
  {
    program: "starters/model",
    path: SNIPPET_PATH,
    title: "A textured model",
    description: "The same with an OBJ file, mipmaps, a depth buffer and uniforms.",
  },
];
