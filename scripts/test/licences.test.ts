import { expect, test } from "vitest";
import { thirdPartyLicences } from "../licences.js";
import { folderWith } from "./folders.ts";

const LIBRARY = {
  "node_modules/lib/package.json": '{"name": "lib", "version": "1.0.0", "license": "MIT"}',
  "node_modules/lib/index.js": "/* A helper. */\n/* Copyright 2013 Elsewhere Inc. */\nexport {};",
};

test("a bundled library's licence ships, with the credits at the top of its files", () => {
  const { at } = folderWith({ ...LIBRARY, "node_modules/lib/LICENSE.md": "Permission is granted." });
  expect(thirdPartyLicences([at("node_modules/lib/index.js")])).toContain(
    "lib 1.0.0 (MIT)\n\nPermission is granted.\n\n/* Copyright 2013 Elsewhere Inc. */\n",
  );
});

test("a library that only names its licence can't be bundled", () => {
  const { at } = folderWith(LIBRARY);
  expect(() => thirdPartyLicences([at("node_modules/lib/index.js")])).toThrow("lib ships no licence text");
});
