export const WORDING = [] as const;

declare module "../core/rule" {
  interface Wordings {
    present: typeof WORDING;
  }
}
