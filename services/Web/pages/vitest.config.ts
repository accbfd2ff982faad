import { defineConfig } from "vitest/config";

// tests/run selects by plain text in either case, as dotnet test does.
const name = (process.env.TEST_NAME ?? "").replace(/\W/g, "\\$&");

export default defineConfig({
  test: { include: ["tests/**/*.test.ts"], setupFiles: ["tests/setup.ts"], testNamePattern: new RegExp(name, "i") },
});
