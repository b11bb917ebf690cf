import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";

export const theme: Theme = {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // It can only run in a browser, and bundling it for the server too would slow the build.
    if ((import.meta as ImportMeta & { env: { SSR: boolean } }).env.SSR) return;
    // The editor and the compiler are fetched by the one page that uses them.
    const load = async () => (await import("../playground/component.ts")).Playground;
    app.component("Playground", defineAsyncComponent(load));
  },
};
