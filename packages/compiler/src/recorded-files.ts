import type { Host } from "./host.ts";

interface Asked {
  readonly written: string;
  readonly from: string;
}

export interface RecordedSearch extends Asked {
  readonly paths: readonly string[];
}

/** The part of a host that gives a compilation what an earlier one read and found, away from the disk. */
export function recordedFiles<Read extends Asked & { readonly file: string }>(
  { reads, searches = [] }: { reads: readonly Read[]; searches?: readonly RecordedSearch[] },
  bytesOf: (read: Read) => Uint8Array | undefined,
  hint: string,
): Pick<Host, "readFile" | "findFiles"> {
  const known = new Map(reads.map((read) => [`${read.from}\0${read.written}`, read]));
  const absent = (path: string) => {
    const message = `\`${path}\` was not read when the figure was built.`;
    return { problem: { severity: "error", code: "file-not-found", message, hint } } as const;
  };
  return {
    readFile(path, from) {
      const read = known.get(`${from}\0${path}`);
      const bytes = read && bytesOf(read);
      return bytes ? { file: read.file, bytes } : absent(path);
    },
    findFiles: (pattern, from) =>
      searches.find((one) => one.written === pattern && one.from === from) ?? absent(pattern),
  };
}
