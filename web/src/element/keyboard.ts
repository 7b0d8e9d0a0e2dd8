/**
 * Keeps the keys that are typed in the element from its host page. The host's shortcuts, such as a
 * slide show's, cannot see into a shadow root, so they do not know that a field has the focus.
 */
export function containKeys(root: ShadowRoot): void {
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(type, (event) => event.stopPropagation());
  }

  // Safari does not focus a button that is clicked, and no browser can focus one that then goes away.
  const takeFocus = (target: Element | null) => {
    if (!root.activeElement && target instanceof HTMLElement) target.focus({ preventScroll: true });
  };
  const afterClick = () => {
    if (document.activeElement === document.body) takeFocus(root.querySelector(".stage"));
  };
  root.addEventListener(
    "click",
    ({ target }) => {
      takeFocus((target as Element).closest("button, .stage"));
      setTimeout(afterClick);
    },
    { capture: true },
  );
}
