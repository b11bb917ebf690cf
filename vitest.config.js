import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Unit tests run on the source, so a change needs no rebuild.
  resolve: { alias: [{ find: /^@plotwright\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["{packages,apps}/*/test/**/*.test.ts"], exclude: ["**/*.system.test.ts"], isolate: false },
      },
      // These compare our output with independent programs, which must be installed.
      { extends: true, test: { name: "system", include: ["{packages,apps}/*/test/**/*.system.test.ts"] } },
    ],
  },
});
