// The server makes all the markup, with people's words escaped. This sends it forms, and puts its markup in place.

const dialog = document.querySelector('dialog');
const refusal = document.getElementById('refusal');
const STOPPED = 'The sandbox has stopped. Start it again, and open the address that it prints.';

/** Gives the markup that the server answers with, which may be none. */
async function post(path, body) {
  body.set('member', document.getElementById('member').value);
  const response = await fetch(path, { method: 'POST', body }).catch(() => Promise.reject(new Error(STOPPED)));
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

function showDialog(markup) {
  dialog.innerHTML = markup;
  if (!dialog.open) dialog.showModal();
  dialog.querySelector('.fields :is(input:not([type=hidden]), select, textarea, button), .primary')?.focus();
}

document.addEventListener('submit', async (event) => {
  event.preventDefault();
  const { target: form, submitter } = event;
  const ownPath = submitter?.getAttribute('formaction');
  const alert = form.querySelector('[role=alert]') ?? refusal;
  if (form.ariaBusy) return;
  const body = new FormData(form, submitter);
  // Emptied at once, so that the next message can be typed while this one is on its way.
  const sent = ownPath ? [] : [...form.querySelectorAll('[data-clears]')].map((input) => [input, input.value]);
  for (const [input] of sent) input.value = '';
  alert.textContent = '';
  if (dialog.contains(form)) form.ariaBusy = 'true';
  try {
    const markup = await post(ownPath ?? form.getAttribute('action'), body);
    if (markup) showDialog(markup);
    else if (dialog.contains(form)) dialog.close();
  } catch (error) {
    alert.textContent = error.message;
    for (const [input, value] of sent) if (input.type !== 'file') input.value ||= value;
  } finally {
    form.ariaBusy = null;
  }
});

async function suggest({ target: input }) {
  if (!input.dataset?.suggests) return;
  const typed = input.value;
  const body = new FormData(input.form);
  body.set('typing', input.dataset.suggests);
  // As in Discord, a failure only means that nothing is suggested.
  const options = await post('/suggest', body).catch(() => '');
  if (input.value === typed && input.list) input.list.innerHTML = options;
}

document.addEventListener('input', suggest);
document.addEventListener('focusin', suggest);
document.addEventListener('change', ({ target }) => target.matches('[data-sends]') && target.form.requestSubmit());
document.addEventListener('click', ({ target }) => target.matches('[data-closes]') && dialog.close());

const changes = new EventSource('/changes');

changes.addEventListener('open', () => {
  refusal.textContent = '';
  // All that is shown is sent again after a break.
  for (const part of document.querySelectorAll('.part')) part.remove();
});

changes.addEventListener('error', () => {
  refusal.textContent = STOPPED;
});

changes.addEventListener('message', ({ data }) => {
  const { place, id, html } = JSON.parse(data);
  const old = document.getElementById(id);
  if (html === undefined) return old?.remove();
  const focused = old?.contains(document.activeElement) && document.activeElement.id;
  const part = old ?? document.getElementById(place).appendChild(document.createElement('div'));
  Object.assign(part, { id, className: 'part', innerHTML: html });
  if (focused) document.getElementById(focused)?.focus();
});
