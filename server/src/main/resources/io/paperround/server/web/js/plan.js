// One job's screen: follows the planning, then shows the plan and takes the dispatcher's changes.
import * as api from './api.js';
import { actions } from './actions.js';
import { el, fill, icon, notes, refill } from './dom.js';
import { Draft } from './draft.js';
import { announce, guarded } from './feedback.js';
import { Liveries } from './liveries.js';
import { RoundMap } from './map.js';
import { isNote, sentence, withoutFileName } from './messages.js';
import { chooseVan, stopPopup } from './move.js';
import { changes, costParts, figures, heading, progress } from './summary.js';
import { declinedList, unservedList, vanList } from './vans.js';
import { cost, count } from './words.js';

const REDRAW_MS = 500;

export async function showPlan(screen, app, signal, id) {
  fill(screen, el('p.page.empty', {}, el('span.spinner'), 'Opening the plan…'));
  const [job, round] = await Promise.all([api.job(id, signal), api.round(id, signal)]);
  await new PlanScreen(screen, app, signal, job, round).open();
}

class PlanScreen {
  /** The solver's plan, then the plan after each move. */
  versions = [];
  /** Legs to forbid the next time, as the API takes them. */
  forbidden = new Set();
  /** Pairs of seconds and cost, while planning. */
  trace = [];
  selected = null;

  #head = el('div.stack');
  #body = el('div.stack');
  #foot = el('footer.panel-foot');
  #fetching = false;

  constructor(screen, app, signal, job, round) {
    Object.assign(this, { app, signal, job, round });
    this.places = new Map(round.places.map((place) => [place.id, place]));
    this.liveries = new Liveries(app.settings.colours);
    const canvas = el('div.map');
    document.title = `${job.name} · Paperround`;
    fill(screen, el('div.desk', {},
      el('section.panel', { 'aria-label': 'The plan' }, el('div.panel-body', {}, this.#head, this.#body), this.#foot),
      el('section.stage', { 'aria-label': 'The map' }, canvas)));
    this.map = new RoundMap(canvas, app.settings, signal, (place) => stopPopup(this, place));
    this.map.showRound(round);
  }

  get plan() {
    return this.versions.at(-1);
  }

  get isLive() {
    return this.job.state === 'queued' || this.job.state === 'running';
  }

  get isEdited() {
    return this.versions.length > 1;
  }

  async open() {
    if (this.isLive) {
      this.#draw();
      this.#follow();
    } else {
      await this.#finish(this.job);
    }
  }

  #follow() {
    const events = api.events(this.job.id);
    this.signal.addEventListener('abort', () => events.close());
    events.addEventListener('progress', ({ data }) => {
      this.job = JSON.parse(data);
      if (this.job.cost !== undefined) {
        this.trace.push([this.job.elapsed, this.job.cost]);
        this.#fetchBest();
      }
      this.#drawHead();
    });
    events.addEventListener('end', guarded(({ data }) => {
      events.close();
      return this.#finish(JSON.parse(data));
    }));
    // The browser reconnects by itself to a server that restarts, but not after a refusal.
    events.addEventListener('error', () => {
      if (events.readyState === EventSource.CLOSED) {
        setTimeout(() => this.signal.aborted || this.app.go(location.hash), 2000);
      }
    });
  }

  async #fetchBest() {
    if (this.#fetching || this.plan?.cost === this.job.cost) {
      return;
    }
    this.#fetching = true;
    // A failure here costs one picture; the next progress event tries again.
    const best = await api.plan(this.job.id, this.signal).catch(() => null);
    if (best && this.isLive) {
      this.versions = [best];
      this.liveries.reset();
      this.#draw();
    }
    setTimeout(() => { this.#fetching = false; }, REDRAW_MS);
  }

  async #finish(job) {
    const plan = job.state === 'done' ? await api.plan(job.id, this.signal) : null;
    this.job = job;
    this.versions = plan ? [plan] : [];
    this.liveries.reset();
    this.#draw();
    announce(plan ? `The plan is ready: ${count(plan.routes.length, 'van')}` : `Planning ${job.state}`);
  }

  #drawHead() {
    const { job, plan } = this;
    refill(this.#head, heading(this), this.isLive && progress(this), plan && [figures(this), costParts(plan)],
      job.error && el('p.banner.bad', {}, icon('warn'), job.error));
  }

  #draw() {
    const { plan } = this;
    plan?.routes.forEach((route) => this.liveries.of(route.vehicle));
    this.selected = plan?.routes.some((route) => route.vehicle === this.selected) ? this.selected : null;
    this.#drawHead();
    const notices = withoutFileName(plan?.notices ?? []);
    const said = (some) => some.map((notice) => sentence(notice, this.round));
    refill(this.#body, plan && [
      plan.violations.length > 0 && el('div.banner.bad', { id: 'broken', role: 'alert' }, icon('warn'), el('div', {},
        el('strong', {}, `This breaks ${count(plan.violations.length, 'rule')}`),
        el('ul', {}, plan.violations.map((violation) => el('li', {}, violation.message))))),
      !this.isLive && unservedList(this),
      notes('warn', 'Worth a look', said(notices.filter((notice) => !isNote(notice)))),
      plan.changes && notes('info', 'Changes from the earlier plan', changes(plan.changes),
        plan.changes.townsMoved.length <= 4),
      vanList(this),
      !this.isLive && declinedList(this),
      notes('info', 'How the sheet was read', said(notices.filter(isNote))),
      notes('info', 'What was assumed', plan.assumptions)]);
    // A button that is replaced between press and release loses its click.
    if (!this.isLive || !this.#foot.hasChildNodes()) {
      refill(this.#foot, actions(this));
    }
    this.map.closePopup();
    this.map.showPlan(plan, this.liveries, this.selected);
  }

  select(vehicle) {
    this.selected = this.selected === vehicle ? null : vehicle;
    this.#draw();
    this.#body.querySelector('[aria-expanded=true]')?.parentNode.scrollIntoView({ block: 'nearest' });
    this.map.frame(this.plan.routes.find((route) => route.vehicle === this.selected));
  }

  #outline() {
    return this.plan.routes.map(({ vehicle, visits }) => ({ vehicle, stops: visits.map((visit) => visit.id) }));
  }

  offerMove = guarded(async (place) => {
    const edit = { routes: this.#outline(), stop: place.id };
    const vehicle = await chooseVan(this, place, await api.moves(this.job.id, edit));
    if (vehicle) {
      this.versions.push(await api.move(this.job.id, { ...edit, vehicle }));
      this.selected = null;
      this.#draw();
      this.map.frame();
      this.#head.scrollIntoView();
      this.#foot.querySelector('#undo').focus();
      announce(`Moved to ${vehicle}. The plan now costs ${cost(this.plan.cost, this.round)}`);
    }
  });

  undo() {
    this.versions.pop();
    this.#draw();
  }

  keep = guarded(async () => {
    const kept = await api.keep(this.job.id, { routes: this.#outline() });
    this.app.go(`#/plans/${kept.id}`);
  });

  stop = guarded(() => api.stop(this.job.id));

  toggleForbidden(leg) {
    if (!this.forbidden.delete(leg)) {
      this.forbidden.add(leg);
    }
    this.#draw();
  }

  async #again() {
    const draft = await Draft.again(this.job, this.round);
    this.forbidden.forEach((leg) => draft.add('forbid-leg', leg));
    return draft;
  }

  /** A sheet that now raises a question opens where it can be answered. */
  planAgain = guarded(async () => {
    const draft = await this.#again();
    try {
      await this.app.plan(draft);
    } catch (error) {
      if (!(error.faults?.length > 0)) {
        throw error;
      }
      this.app.edit(draft);
    }
  });

  change = guarded(async () => this.app.edit(await this.#again()));

  startFromThis = guarded(async () => this.app.edit(await (await this.#again()).startFrom(this.job)));
}
