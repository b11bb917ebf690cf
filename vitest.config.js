import { defineConfig } from "vitest/config";
import { sourceAliases } from "./scripts/workspaces.js";

const alias = Object.entries(sourceAliases()).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));

export default defineConfig({
  // Unit tests run on the source, so a change needs no rebuild.
  resolve: { alias },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,apps}/*/test/**/*.test.ts", "scripts/test/*.test.ts"],
          exclude: ["**/*.system.test.ts"],
          isolate: false,
        },
      },
      // These are slow, or compare our output with independent programs, which must be installed.
      {
        extends: true,
        test: {
          name: "system",
          include: ["{packages,apps}/*/test/**/*.system.test.ts", "scripts/test/*.system.test.ts"],
        },
      },
    ],
  },
});
