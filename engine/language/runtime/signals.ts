/** Runs a statement, and says how it ended. */
export type Execute = () => number;

export const NEXT = 0;
export const BREAK = 1;
export const CONTINUE = 2;
export const RETURN = 3;
/** A `goto` ends with this plus the number of its label. */
export const GOTO = 4;
