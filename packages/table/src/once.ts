export { once } from "@plotwright/data/internal";
