// The commonest primitives, for when no lane is missing. Without the list of lanes they are about three times as fast.
import type { Lanes } from "../scalar/kernels";
import type { Primitive } from "../scalar/primitives";

/** Computes lanes 0 to `n - 1`, where `n` is a multiple of 4. */
type DenseKernel = (n: number, to: Lanes, a: Lanes, b: Lanes, c: Lanes) => void;

export const DENSE_KERNELS: Partial<Record<Primitive, DenseKernel>> = {
  move(n, to, a) {
    for (let k = 0; k < n; k += 4) {
      to[k] = a[k];
      to[k + 1] = a[k + 1];
      to[k + 2] = a[k + 2];
      to[k + 3] = a[k + 3];
    }
  },
  fadd(n, to, a, b) {
    for (let k = 0; k < n; k += 4) {
      to[k] = a[k] + b[k];
      to[k + 1] = a[k + 1] + b[k + 1];
      to[k + 2] = a[k + 2] + b[k + 2];
      to[k + 3] = a[k + 3] + b[k + 3];
    }
  },
  fsub(n, to, a, b) {
    for (let k = 0; k < n; k += 4) {
      to[k] = a[k] - b[k];
      to[k + 1] = a[k + 1] - b[k + 1];
      to[k + 2] = a[k + 2] - b[k + 2];
      to[k + 3] = a[k + 3] - b[k + 3];
    }
  },
  fmul(n, to, a, b) {
    for (let k = 0; k < n; k += 4) {
      to[k] = a[k] * b[k];
      to[k + 1] = a[k + 1] * b[k + 1];
      to[k + 2] = a[k + 2] * b[k + 2];
      to[k + 3] = a[k + 3] * b[k + 3];
    }
  },
  fdiv(n, to, a, b) {
    for (let k = 0; k < n; k += 4) {
      to[k] = a[k] / b[k];
      to[k + 1] = a[k + 1] / b[k + 1];
      to[k + 2] = a[k + 2] / b[k + 2];
      to[k + 3] = a[k + 3] / b[k + 3];
    }
  },
  fmad(n, to, a, b, c) {
    for (let k = 0; k < n; k += 4) {
      to[k] = Math.fround(a[k] * b[k]) + c[k];
      to[k + 1] = Math.fround(a[k + 1] * b[k + 1]) + c[k + 1];
      to[k + 2] = Math.fround(a[k + 2] * b[k + 2]) + c[k + 2];
      to[k + 3] = Math.fround(a[k + 3] * b[k + 3]) + c[k + 3];
    }
  },
  iadd(n, to, a, b) {
    for (let k = 0; k < n; k += 4) {
      to[k] = a[k] + b[k];
      to[k + 1] = a[k + 1] + b[k + 1];
      to[k + 2] = a[k + 2] + b[k + 2];
      to[k + 3] = a[k + 3] + b[k + 3];
    }
  },
};
