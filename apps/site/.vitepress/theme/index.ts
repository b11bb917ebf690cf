import { theme } from "../../src/theme/index.ts";
// After the default theme's styles, which these override.
import "@plotwright/markdown-it/style.css";
import "../../src/theme/base.css";
import "../../src/theme/home.css";
import "../../src/theme/gallery.css";
import "../../src/theme/playground.css";

export default theme;
