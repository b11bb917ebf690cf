import type { Edits } from "./edits.ts";
import type { Moves } from "./moves.ts";
import type { Session } from "./session.ts";
import type { Stage } from "./stage.ts";
import type { Tracer } from "./tracer.ts";

/** What the pointer, the keyboard and the toolbar all act on. */
export interface Parts {
  readonly session: Session;
  readonly stage: Stage;
  readonly moves: Moves;
  readonly tracer: Tracer;
  /** Only when the figure is editable. */
  readonly edits?: Edits;
  /** Whether a plain drag draws a box to zoom to. */
  boxZoom: boolean;
}
