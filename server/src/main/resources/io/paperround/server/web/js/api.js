// Every call to the server.

/** A refusal, with the server's own words and, for bad input, its faults. */
export class ApiError extends Error {
  constructor(status, problem) {
    super(problem.detail ?? `The server answered ${status}.`);
    this.status = status;
    this.faults = problem.errors ?? [];
  }
}

async function call(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch (error) {
    throw error.name === 'AbortError' ? error : new Error('The server does not answer. Is Paperround still running?');
  }
  if (!response.ok) {
    throw new ApiError(response.status, await response.json().catch(() => ({})));
  }
  return response;
}

const json = async (path, options) => (await call(path, options)).json();
const file = async (path, name) => new File([await (await call(path)).blob()], name);
const post = (body) => ({
  method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body),
});
const jobPath = (id) => `/api/v1/jobs/${encodeURIComponent(id)}`;
const pagePath = (id) => `/page/jobs/${encodeURIComponent(id)}`;

export const settings = () => json('/page/settings');
export const signIn = (token) =>
  call('/page/session', { method: 'POST', headers: { Authorization: `Bearer ${token}` } });
export const example = () => file('/assets/stops.csv', 'Example round.csv');
export const preview = (form, signal) => json('/page/preview', { method: 'POST', body: form, signal });

export const submit = (form) => json('/api/v1/jobs', { method: 'POST', body: form });
export const jobs = async (limit, offset = 0) => (await json(`/api/v1/jobs?limit=${limit}&offset=${offset}`)).jobs;
export const job = (id, signal) => json(jobPath(id), { signal });
export const stop = (id) => json(`${jobPath(id)}/stop`, { method: 'POST' });
export const remove = (id) => call(jobPath(id), { method: 'DELETE' });
export const planUrl = (id, format) => `${jobPath(id)}/plan?format=${format}`;
export const planFile = ({ id, name }) => file(planUrl(id, 'json'), `${name.replace(/[\\/]/g, ' ')}.json`);
export const events = (id) => new EventSource(`${jobPath(id)}/events`);

export const round = (id, signal) => json(`${pagePath(id)}/round`, { signal });
export const plan = (id, signal) => json(`${pagePath(id)}/plan`, { signal });
export const sentFile = (id, part, name) => file(`${pagePath(id)}/files/${part}`, name);
export const moves = (id, edit) => json(`${pagePath(id)}/moves`, post(edit));
export const move = (id, edit) => json(`${pagePath(id)}/move`, post(edit));
export const keep = (id, edit) => json(`${pagePath(id)}/keep`, post(edit));
