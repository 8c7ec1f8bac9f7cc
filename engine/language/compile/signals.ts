/** Runs a statement, and says how it ended. */
export type Execute = () => number;

export const NEXT = 0;
export const BREAK = 1;
export const CONTINUE = 2;
export const RETURN = 3;
