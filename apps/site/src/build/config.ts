import { join } from "node:path";
import plotwright from "@plotwright/markdown-it";
import { defineConfig } from "vitepress";
import { deadLinks } from "./dead-links.ts";
import { ROOT, STAGED } from "./folders.ts";
import { keepBraces, showExamples, slugify, wordsOnly } from "./markdown.ts";
import { sidebarOf } from "./sidebar.ts";
import { stage } from "./stage.ts";

export function siteConfig() {
  const base = process.env.SITE_BASE ?? "/";
  stage();
  return defineConfig({
    title: "Plotwright",
    description: "A plot compiler: a short YAML or JSON spec goes in, a publication figure comes out.",
    lang: "en-GB",
    base,
    srcDir: STAGED,
    outDir: "dist",
    metaChunk: true,
    transformPageData({ relativePath, frontmatter }) {
      if (relativePath === "docs/reference.md") frontmatter.pageClass = "reference";
    },
    head: [["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }]],
    markdown: {
      anchor: { slugify },
      // It would take a flow mapping at the end of a line for attributes.
      attrs: { disable: true },
      config(md) {
        plotwright(md, {
          root: ROOT,
          dark: true,
          outDir: join(STAGED, "public/plots"),
          urlPrefix: "/plots/",
        });
        showExamples(md, base);
        keepBraces(md);
      },
    },
    themeConfig: {
      logo: "/logo.svg",
      nav: [
        { text: "Manual", link: "/docs/spec", activeMatch: "^/docs/(?!reference)" },
        { text: "Gallery", link: "/gallery/", activeMatch: "^/gallery/" },
        { text: "Reference", link: "/docs/reference" },
        { text: "Playground", link: "/playground" },
      ],
      sidebar: sidebarOf(join(ROOT, "docs")),
      search: {
        provider: "local",
        options: { _render: (text, env, md) => (/^search: false$/m.test(text) ? "" : md.render(wordsOnly(text), env)) },
      },
      footer: { message: "Released under the MIT licence." },
    },
    // The one large chunk is the compiler, which only the playground loads.
    vite: { build: { target: "es2022", chunkSizeWarningLimit: 2000, assetsInlineLimit: 0 } },
    buildEnd({ outDir, site }) {
      const dead = deadLinks(outDir, site.base);
      if (dead.length > 0) throw new Error(`These links lead nowhere:\n${dead.join("\n")}`);
    },
  });
}
