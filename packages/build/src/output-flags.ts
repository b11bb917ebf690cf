import type { OutputOptions } from "@plotwright/compiler";
import { THEME_NAMES } from "@plotwright/compiler/internal";
import { likelyName } from "@plotwright/diagnostics";
import { UsageError } from "./errors.ts";
import { type Format, parseFormat } from "./formats.ts";

/** What a caller may say in place of a spec's `output` and `theme`. */
export interface OutputFlags {
  readonly theme?: string;
  readonly formats?: readonly string[];
  readonly dpi?: number;
  readonly text?: string;
  readonly page?: string;
  readonly orientation?: string;
  readonly quality?: number;
  readonly compression?: number;
  readonly transparent?: boolean;
  readonly grayscale?: boolean;
}

/** Throws a `UsageError` for a value that can't be meant. */
export function readOutputFlags(flags: OutputFlags): OutputOptions & { formats?: Format[] } {
  const { formats, dpi, quality, compression, transparent, grayscale } = flags;
  oneOf("theme", flags.theme, THEME_NAMES);
  if (dpi !== undefined && !(Number.isFinite(dpi) && dpi >= 1)) {
    throw new UsageError("invalid-option", "The dpi must be a number, 1 or more.", "Most journals ask for 300 or 600.");
  }
  return {
    formats: formats?.length ? [...new Set(formats.map(parseFormat))] : undefined,
    dpi,
    text: oneOf("text", flags.text, ["outlines", "fonts"]),
    page: oneOf("page", flags.page?.toLowerCase(), ["a3", "a4", "a5", "letter", "legal", "executive"]),
    orientation: oneOf("orientation", flags.orientation, ["portrait", "landscape"]),
    quality: within("quality", quality, 1, 100),
    compression: within("compression", compression, 0, 9),
    transparent,
    grayscale,
  };
}

function oneOf<const Word extends string>(
  name: string,
  value: string | undefined,
  words: readonly Word[],
): Word | undefined {
  const word = words.find((one) => one === value);
  if (word || value === undefined) return word;
  const likely = likelyName(value, words);
  const hint = `${likely ? `Did you mean \`${likely}\`? ` : ""}It is one of ${words.join(", ")}.`;
  throw new UsageError("invalid-option", `There is no ${name} \`${value}\`.`, hint);
}

function within(name: string, value: number | undefined, least: number, most: number): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
  throw new UsageError(
    "invalid-option",
    `The ${name} must be a whole number from ${least} to ${most}.`,
    `Write \`--${name} ${most}\` for the highest.`,
  );
}
