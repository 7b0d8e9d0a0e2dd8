import { StyleModule } from "style-mod";

/**
 * CodeMirror puts its styles in a <style> element, which a strict content security policy blocks.
 * This makes it use a constructed style sheet, as it already does inside a shadow root.
 */
export function adoptEditorStyles(): void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets.push(sheet);
  const known = new Set<StyleModule>();
  let mounted = "";
  StyleModule.mount = (_root, modules) => {
    // Several editors share the sheet. The modules of the latest go last, in their own order.
    for (const module of [modules].flat()) {
      known.delete(module);
      known.add(module);
    }
    const rules = [...known].map((module) => module.getRules()).join("\n");
    if (rules !== mounted) sheet.replaceSync(rules);
    mounted = rules;
  };
}
