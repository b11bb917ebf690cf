import { checkColors } from "./colors.ts";
import { checkFiles } from "./files.ts";
import { JOURNALS } from "./journals.ts";
import { checkLines } from "./lines.ts";
import { settingsOf } from "./settings.ts";
import { checkSize } from "./size.ts";
import type { Submission } from "./submission.ts";
import { checkText } from "./text.ts";

/** Warns of what a journal would send back, and of series that some readers can't tell apart. */
export function preflight(submission: Submission): void {
  checkColors(submission);
  const journal = JOURNALS[submission.theme.name];
  if (!journal) return;
  const settings = settingsOf(submission.spec);
  checkSize(submission, journal);
  checkText(submission, journal, settings);
  checkLines(submission, journal, settings);
  checkFiles(submission, journal);
}
