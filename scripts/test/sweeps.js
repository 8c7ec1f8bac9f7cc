// What a plain `npm test` leaves to `npm test -- --all`, so that it ends within ten minutes on two cores.
export const isQuick = Boolean(process.env.QUICK_TESTS);

export const UNIT_SWEEPS = ["tests/cli/package.test.js"];

export const QUICK_BROWSER_TESTS = ["playground", "wholeProgram", "embed", "search"];
