// The command and the script interface share one bundle.
export { render } from "./index.ts";
export { main } from "./main.ts";
