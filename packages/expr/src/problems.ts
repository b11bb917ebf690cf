import type { Problem, Span } from "@plotwright/diagnostics";

export function error(code: string, span: Span, message: string, hint: string): Problem {
  return { severity: "error", code, message, hint, span };
}

export function warning(code: string, span: Span, message: string, hint: string): Problem {
  return { severity: "warning", code, message, hint, span };
}

/** Thrown at the first fault of syntax, since what follows it cannot be read with confidence. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: string, span: Span, message: string, hint: string) {
    super(message);
    this.problem = error(code, span, message, hint);
  }
}

export function cover(a: Span, b: Span): Span {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

export function textAt(source: string, { start, end }: Span): string {
  return source.slice(start, end);
}
