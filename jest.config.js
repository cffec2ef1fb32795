module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  globalSetup: "<rootDir>/test/support/build-cli.js",
  testTimeout: 120_000,
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "commonjs", moduleResolution: "node10" }, diagnostics: false }],
  },
};
