import { FLAGS, type Flag } from "./commands.ts";

export interface GivenFlag {
  /** The long name, or what was typed if there is no such flag. */
  readonly name: string;
  readonly typed: string;
  readonly value?: string;
  /** The value was part of the same argument. */
  readonly inline?: boolean;
}

/** Splits arguments as `util.parseArgs` does when it is not strict. Loading that takes 2% of a small figure's time. */
export function splitArguments(args: readonly string[]): { flags: GivenFlag[]; words: string[] } {
  const rest = [...args].reverse();
  const flags: GivenFlag[] = [];
  const words: string[] = [];
  const add = (name: string, typed: string, value?: string) => {
    if (value !== undefined) flags.push({ name, typed, value, inline: true });
    else flags.push({ name, typed, value: takesValue(name) ? rest.pop() : undefined });
  };
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    if (arg === "--") return { flags, words: words.concat(rest.reverse()) };
    if (arg === "-" || !arg.startsWith("-")) words.push(arg);
    else if (arg.startsWith("--")) {
      const equals = arg.indexOf("=", 3);
      const typed = equals < 0 ? arg : arg.slice(0, equals);
      add(typed.slice(2), typed, equals < 0 ? undefined : arg.slice(equals + 1));
    } else {
      const name = longName(arg[1]);
      const more = arg.slice(2);
      if (more && !takesValue(name)) rest.push(`-${more}`);
      add(name, arg.slice(0, 2), more && takesValue(name) ? more : undefined);
    }
  }
  return { flags, words };
}

function takesValue(name: string): boolean {
  return Object.hasOwn(FLAGS, name) && Boolean((FLAGS as Record<string, Flag>)[name].value);
}

function longName(letter: string): string {
  return Object.keys(FLAGS).find((name) => (FLAGS as Record<string, Flag>)[name].short === letter) ?? letter;
}
