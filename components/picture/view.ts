/** How the picture is shown. A share link carries it. */
export interface PictureView {
  culled: boolean;
  provoking: boolean;
  /** Vertex numbers and primitive order. */
  numbers: boolean;
  /** The orbit of the side view, in degrees; absent for the plain picture. */
  side?: { yaw: number; pitch: number };
}

export const PLAIN_VIEW: PictureView = { culled: false, provoking: false, numbers: false };
