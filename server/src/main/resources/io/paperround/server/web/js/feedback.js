// Dialogs and passing messages.
import { button, el, fill, icon, iconButton } from './dom.js';

export function toast(message) {
  const box = document.getElementById('toast');
  const dismiss = iconButton('close', 'Dismiss', { onclick: hideToast });
  fill(box, el('div', {}, icon('warn'), el('p', {}, message), dismiss));
}

export function hideToast() {
  fill(document.getElementById('toast'));
}

/** For screen readers only. */
export function announce(message) {
  document.getElementById('spoken').textContent = message;
}

/** Wraps an action so that its failure is shown. A request dropped on leaving a screen is no failure. */
export function guarded(action) {
  return async (...parameters) => {
    try {
      await action(...parameters);
    } catch (error) {
      if (error.name !== 'AbortError') {
        toast(error.message);
      }
    }
  };
}

export function dialog(title, ...content) {
  const box = el('dialog', { 'aria-labelledby': 'dialog-title', onclose: () => box.remove() },
    el('header', {},
      el('h2', { id: 'dialog-title' }, title),
      iconButton('close', 'Close', { onclick: () => box.close() })),
    content);
  document.body.append(box);
  box.showModal();
  return box;
}

export function confirmed(title, text, verb) {
  return new Promise((resolve) => {
    const box = dialog(title, el('p', {}, text), el('footer', {},
      button('plain', { onclick: () => box.close(), autofocus: true }, 'Cancel'),
      button('danger', { onclick: () => box.close('yes'), id: 'confirm' }, verb)));
    box.addEventListener('close', () => resolve(box.returnValue === 'yes'));
  });
}
