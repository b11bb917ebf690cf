export { emitPostScript, type PostScriptOptions } from "./document.ts";
