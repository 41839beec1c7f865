// The round being set up: its files, and its options by the names that the API gives them.
import * as api from './api.js';

export class Draft {
  files = new Map();
  #options = new Map();

  static of(sheet) {
    const draft = new Draft();
    draft.files.set('file', sheet);
    return draft;
  }

  static async example() {
    return Draft.of(await api.example())
      .set('capacity', '240')
      .set('shift', '06:00-15:00')
      .set('peak', '08:00-10:00x1.3');
  }

  /** The files and options of a stored job, to change and plan again. */
  static async again(job, round) {
    const draft = new Draft();
    for (const [part, name] of Object.entries(round.files)) {
      draft.files.set(part, await api.sentFile(job.id, part, name));
    }
    round.options.forEach(({ name, value }) => draft.add(name, value));
    // A job of an earlier version is marked so that it keeps its reading.
    return draft.set('name').set('literal').set('basic-columns');
  }

  get(name) {
    return this.all(name)[0] ?? '';
  }

  all(name) {
    return this.#options.get(name) ?? [];
  }

  set(name, ...values) {
    this.#options.set(name, values.filter((value) => value !== ''));
    return this;
  }

  add(name, value) {
    return this.set(name, ...this.all(name), value);
  }

  async startFrom(job) {
    this.files.set('from', await api.planFile(job));
    return this;
  }

  form() {
    const form = new FormData();
    this.files.forEach((file, part) => form.append(part, file, file.name));
    this.#options.forEach((values, name) => values.forEach((value) => form.append(name, value)));
    return form;
  }
}

/** Holds the bytes now: a browser refuses to send a file that was saved again after it was chosen. */
export async function snapshot(file, limit) {
  if (file.size > limit) {
    throw new Error(`${file.name} is over this server's limit of ${Math.floor(limit / 2 ** 20)} MB.`);
  }
  return new File([await file.arrayBuffer()], file.name);
}
