/// <reference lib="dom" />
import type { Diagnostic } from "@plotwright/diagnostics";
import { useData } from "vitepress";
import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef, watch } from "vue";
import { SPEC_FILE } from "./editor.ts";
import { type Session, startSession } from "./session.ts";

const prose = (text: string) => text.split("`").map((part, index) => (index % 2 ? h("code", part) : part));

export const Playground = defineComponent(() => {
  const { isDark, site } = useData();
  const editor = ref<HTMLElement>();
  const figure = ref<HTMLElement>();
  const session = shallowRef<Session>();
  const diagnostics = shallowRef<Diagnostic[]>();
  const notice = ref("");

  onMounted(async () => {
    if (!editor.value || !figure.value) return;
    try {
      session.value = await startSession({
        base: site.value.base,
        editor: editor.value,
        figure: figure.value,
        isDark: () => isDark.value,
        onDiagnostics: (found) => (diagnostics.value = found),
        onNotice: (text) => (notice.value = text),
      });
      // The reader may have left while it loaded.
      if (!editor.value) session.value.stop();
    } catch (error) {
      notice.value = `The playground could not start. ${(error as Error).message}`;
    }
  });
  onUnmounted(() => session.value?.stop());
  watch(isDark, () => session.value?.draw());

  function choose({ target }: Event): void {
    const menu = target as HTMLSelectElement;
    session.value?.open(session.value.examples[menu.selectedIndex - 1].text);
    menu.selectedIndex = 0;
  }

  async function share(): Promise<void> {
    const link = session.value?.address() ?? location.href;
    try {
      await navigator.clipboard.writeText(link);
      notice.value = "Link copied.";
    } catch {
      notice.value = "Copy the link from the address bar.";
    }
  }

  function problem(one: Diagnostic) {
    const place = `${one.file === SPEC_FILE ? "" : `${one.file}:`}${one.line}:${one.column}`;
    return h("button", { class: ["problem", one.severity], onClick: () => session.value?.goTo(one) }, [
      h("span", { class: "place" }, `${place} ${one.severity}`),
      h("span", [...prose(one.message), h("span", { class: "hint" }, prose(one.hint))]),
    ]);
  }

  function problems() {
    if (diagnostics.value?.length) return diagnostics.value.map(problem);
    return h("p", diagnostics.value ? "No problems. Ctrl+Space lists what can go at the cursor." : "Loading…");
  }

  return () =>
    h("main", { class: "playground" }, [
      h("header", [
        h("h1", "Playground"),
        h("span", { class: "notice", role: "status" }, prose(notice.value)),
        h("select", { "aria-label": "Examples", onChange: choose }, [
          h("option", { disabled: true, selected: true }, "Examples"),
          ...(session.value?.examples ?? []).map(({ title }) => h("option", title)),
        ]),
        h("button", { onClick: share }, "Copy link"),
      ]),
      h("section", { class: "writing" }, [
        h("div", { class: "editor", ref: editor }),
        h("div", { class: "problems", "aria-live": "polite" }, problems()),
      ]),
      h("section", { class: "drawing" }, [h("div", { ref: figure })]),
    ]);
});
