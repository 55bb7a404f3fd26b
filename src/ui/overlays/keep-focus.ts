/** Fields and sliders are left out: they would take the arrow keys, or bring up a phone's keyboard. */
const CONTROLS = 'button:enabled, a[href], summary, [tabindex="0"]:not(input, [role="slider"])';

const controlsIn = (element: Element) => [...element.querySelectorAll<HTMLElement>(CONTROLS)];
const nameOf = (element: Element) => element.getAttribute('aria-label') ?? element.textContent;
const isGone = (element: Element) => !element.isConnected || element.matches(':disabled');

const ancestorsOf = ({ parentElement: parent }: Element): Element[] =>
  parent ? [parent, ...ancestorsOf(parent)] : [];

function focusMain(): void {
  const main = document.querySelector('main');
  if (!main) return;
  main.tabIndex = -1;
  main.focus({ preventScroll: true });
  main.addEventListener('blur', () => main.removeAttribute('tabindex'), { once: true });
}

/** Focuses the nearest control that is left: one of the same name, or else the one before, or else the first. */
function passOn(lost: Element, ancestors: Element[], earlier: Element[]): void {
  for (const ancestor of ancestors.filter(({ isConnected }) => isConnected)) {
    const controls = controlsIn(ancestor).filter((control) => control.getClientRects().length > 0);
    const twin = controls.find((control) => nameOf(control) === nameOf(lost) && !earlier.includes(control));
    // When the whole screen has changed, no control is near.
    if (!twin && ancestor.parentElement === document.body) return focusMain();
    const heir = twin ?? controls.findLast((control) => earlier.includes(control)) ?? controls.at(0);
    if (heir) return heir.focus({ preventScroll: true });
  }
}

/** Keeps a keyboard user's place when the control that has the focus is removed or disabled. */
export function keepFocus(): void {
  let observer: MutationObserver | undefined;

  addEventListener('focusin', ({ target }) => {
    observer?.disconnect();
    if (!(target instanceof Element) || !target.matches(':focus-visible')) return;
    const ancestors = ancestorsOf(target);
    const earlier = controlsIn(document.body).filter(
      (control) => control.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    const watcher = new MutationObserver(() => {
      if (!isGone(target)) return;
      watcher.disconnect();
      // A component that knows a better place has until the next frame to move the focus there.
      requestAnimationFrame(() => {
        const { activeElement, body } = document;
        const adrift = activeElement === body || (activeElement === target && isGone(target));
        if (adrift && document.hasFocus()) passOn(target, ancestors, earlier);
      });
    });
    watcher.observe(target, { attributeFilter: ['disabled'] });
    for (const ancestor of ancestors) watcher.observe(ancestor, { childList: true });
    observer = watcher;
  });

  addEventListener('pointerdown', () => observer?.disconnect(), true);
}
