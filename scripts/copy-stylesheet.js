// Gives the plugin in the working folder the shared stylesheet, as a plain file that any site can copy.
import { copyFileSync } from "node:fs";

copyFileSync(new URL("../packages/build/src/markdown/style.css", import.meta.url), "style.css");
