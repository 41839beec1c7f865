// Asks for the token of a server that has one.
import * as api from './api.js';
import { el, fill } from './dom.js';

export function showSignIn(screen, signedIn) {
  const token = el('input', { id: 'token', type: 'password', required: true, autocomplete: 'current-password' });
  const complaint = el('p.complaint', { role: 'alert' });
  const submit = async (event) => {
    event.preventDefault();
    try {
      await api.signIn(token.value.trim());
      signedIn();
    } catch (error) {
      const refused = error.status === 401 || /[^ -~]/.test(token.value);
      complaint.textContent = refused ? 'That is not this server’s token.' : error.message;
      token.select();
    }
  };
  fill(screen, el('form.card.sign-in', { onsubmit: submit },
    el('h1', {}, 'Sign in'),
    el('p.hint', {}, 'Whoever started this server can give you its token.'),
    el('label.field', {}, el('span', {}, 'Access token'), token),
    complaint,
    el('button.primary', {}, 'Continue')));
  token.focus();
}
