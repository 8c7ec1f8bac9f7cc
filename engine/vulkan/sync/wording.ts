export const WORDING = [] as const;

declare module "../core/rule" {
  interface Wordings {
    sync: typeof WORDING;
  }
}
