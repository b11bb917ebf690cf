import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { EXAMPLES, type Manifest } from "../playground/manifest.ts";
import { allData, type Fixture, ownData, readFixtures } from "./fixtures.ts";
import { FIXTURES, filesIn, ROOT, SITE, STAGED, urlPath } from "./folders.ts";
import { galleryPages } from "./gallery.ts";

function write(path: string, text: string): void {
  mkdirSync(dirname(join(STAGED, path)), { recursive: true });
  writeFileSync(join(STAGED, path), text);
}

/** Gathers the site's sources in one folder, so that docs/ needs nothing that GitHub wouldn't show. */
export function stage(): void {
  rmSync(STAGED, { recursive: true, force: true });
  cpSync(join(SITE, "pages"), STAGED, { recursive: true });
  stageManual();
  const fixtures = readFixtures();
  for (const [name, text] of galleryPages(fixtures)) write(`gallery/${name}`, text);
  stagePlayground(fixtures);
}

/** The manual, and whatever it links to in the repository, at the same paths. */
function stageManual(): void {
  const files = new Set(filesIn(join(ROOT, "docs")).map((name) => `docs/${name}`));
  const folders = new Set<string>();
  for (const file of files) {
    cpSync(join(ROOT, file), join(STAGED, file));
    if (!file.endsWith(".md")) {
      cpSync(join(ROOT, file), join(STAGED, "public", file));
      continue;
    }
    folders.add(dirname(file));
    for (const [, link] of readFileSync(join(ROOT, file), "utf8").matchAll(/\]\(([^\s()#:]+)[)#]/g)) {
      const target = urlPath(ROOT, join(ROOT, dirname(file), link));
      if (!target.startsWith("..") && statSync(join(ROOT, target), { throwIfNoEntry: false })?.isFile())
        files.add(target);
    }
  }
  // An example reads its data from beside its page.
  for (const folder of folders) {
    for (const name of ownData()) cpSync(join(FIXTURES, name), join(STAGED, folder, name));
  }
}

function stagePlayground(fixtures: readonly Fixture[]): void {
  const data = Object.fromEntries(allData(fixtures).map((path) => [path, `data/${basename(path)}`]));
  for (const [path, url] of Object.entries(data)) cpSync(join(FIXTURES, path), join(STAGED, "public/files", url));
  cpSync(join(ROOT, "packages/text/assets"), join(STAGED, "public/files/fonts"), { recursive: true });
  cpSync(join(ROOT, "schemas"), join(STAGED, "public/schemas"), { recursive: true });
  const examples = EXAMPLES.map(([title, path]) => ({ title, text: readFileSync(join(ROOT, path), "utf8") }));
  write("public/files/manifest.json", JSON.stringify({ data, examples } satisfies Manifest));
}
