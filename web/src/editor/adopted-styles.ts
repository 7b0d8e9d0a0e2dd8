import { StyleModule } from "style-mod";

/**
 * CodeMirror puts its styles in a <style> element, which a strict content security policy blocks.
 * This makes it use a constructed style sheet, as it already does inside a shadow root.
 */
export function adoptEditorStyles(): void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets.push(sheet);
  let mounted = "";
  StyleModule.mount = (_root, modules) => {
    const rules = [modules]
      .flat()
      .map((module) => module.getRules())
      .join("\n");
    if (rules !== mounted) sheet.replaceSync(rules);
    mounted = rules;
  };
}
