module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  globalSetup: "<rootDir>/test/support/set-up.js",
  testTimeout: 120_000,
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: "100%",
  // Looking a global up through Jest's sandbox is many times slower than the solver's arithmetic.
  sandboxInjectedGlobals: ["Math", "Infinity", "Number", "Float64Array", "Int32Array", "Uint8Array"],
  // Types are the business of `npm run typecheck`.
  transform: { "\\.tsx?$": "@sucrase/jest-plugin" },
};
