#!/usr/bin/env node
// This folder is CommonJS because Node's ES module loader takes longer to start than a small figure takes to build.
require("../dist/loader.cjs").run(process.argv.slice(2));
