/**
 * When the button that has the focus goes or is disabled, as a remedy does once it has worked,
 * gives the focus to what was around it. Returns a function that stops this.
 */
export function keepFocus(): () => void {
  let around: HTMLElement[] = [];
  let heir: HTMLElement | undefined;
  const note = ({ target }: FocusEvent): void => {
    around = [];
    // An heir may go in its turn.
    if (!(target instanceof HTMLElement && (target === heir || target.matches('button')))) return;
    for (let each: HTMLElement | null = target; each; each = each.parentElement) around.push(each);
  };
  const rescue = (): void => {
    const [holder, ...parents] = around;
    if (!holder || (holder.isConnected && !holder.matches(':disabled'))) return;
    around = [];
    heir = parents.find((each) => each.isConnected);
    if (!heir || ![document.body, holder].some((each) => each === document.activeElement)) return;
    if (!heir.hasAttribute('tabindex')) {
      heir.tabIndex = -1;
      heir.addEventListener('blur', heir.removeAttribute.bind(heir, 'tabindex'), { once: true });
    }
    heir.focus({ preventScroll: true });
  };
  const observer = new MutationObserver(rescue);
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
  addEventListener('focusin', note);
  return () => {
    observer.disconnect();
    removeEventListener('focusin', note);
  };
}
