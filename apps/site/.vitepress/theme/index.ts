import "@plotwright/markdown-it/style.css";
import "../../src/theme/base.css";
import "../../src/theme/home.css";
import "../../src/theme/gallery.css";
import "../../src/theme/playground.css";

export { theme as default } from "../../src/theme/index.ts";
