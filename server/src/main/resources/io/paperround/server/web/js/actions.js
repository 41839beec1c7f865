// The foot of a plan's panel: what can be done next.
import * as api from './api.js';
import { button, el, icon, iconButton } from './dom.js';
import { dialog, toast } from './feedback.js';
import { legName } from './words.js';

const FORMATS = {
  xlsx: ['Driver sheets', 'An Excel workbook with a sheet for each van'],
  csv: ['Driver sheets', 'Every van in one table'],
  html: ['Report', 'Map, timeline and driver pages in one file'],
  gpx: ['Routes for a satnav', 'A route for each van'],
  geojson: ['Routes for a map tool', 'Stops and lines'],
  json: ['The plan as data', 'For other programs, or to start from later'],
  txt: ['Summary', 'Plain text, for a message or a log'],
  sol: ['VRPLIB solution', 'For benchmark tools'],
  vroom: ['VROOM answer', 'In the form of VROOM’s output'],
};

export function actions(screen) {
  const { job, plan } = screen;
  if (screen.isLive) {
    return button('plain.wide', { id: 'stop', 'data-key': 'stop', onclick: screen.stop },
      icon('stop'), 'Stop and keep the best so far');
  }
  if (!plan) {
    return button('primary.wide', { onclick: screen.change }, 'Change the settings and plan again');
  }
  if (screen.forbidden.size > 0) {
    return [el('div.stack.tight.pending', {}, [...screen.forbidden].map((leg) => forbiddenLeg(screen, leg))),
      button('primary.wide', { id: 'again', onclick: screen.planAgain },
        `Plan again without ${screen.forbidden.size === 1 ? 'this leg' : 'these legs'}`, icon('go'))];
  }
  if (screen.isEdited) {
    const isBroken = plan.violations.length > 0;
    return [isBroken && el('p.hint', {}, 'Move another town so that no rule is broken, or undo.'),
      el('div.buttons', {},
        button('plain', { id: 'undo', 'data-key': 'undo', onclick: () => screen.undo() }, icon('undo'), 'Undo'),
        button('primary', { id: 'keep', disabled: isBroken, onclick: screen.keep }, icon('check'), 'Keep this plan'))];
  }
  return el('div.buttons', {},
    button('plain', { id: 'replan', onclick: () => offerReplanning(screen) }, 'Plan again'),
    button('plain', { id: 'print', onclick: () => print(job) }, icon('print'), 'Print'),
    button('primary', { id: 'download', onclick: () => offerDownloads(screen) }, icon('download'), 'Download'));
}

function forbiddenLeg(screen, leg) {
  const label = legName(leg, screen.places);
  return el('div.chip', {}, icon('forbid'), el('span', {}, label),
    iconButton('close', `Allow ${label}`, { onclick: () => screen.toggleForbidden(leg) }));
}

const described = (title, text) => el('span', {}, el('strong', {}, title), el('small', {}, text));

function offerDownloads({ job, round }) {
  dialog('Download the plan', el('div.choices', {}, Object.entries(FORMATS)
    .filter(([format]) => round.formats.includes(format))
    .map(([format, [title, text]]) =>
      el('a.choice', { href: api.planUrl(job.id, format), download: true, 'data-format': format },
        el('span.format', {}, format), described(title, text), icon('download')))));
}

function offerReplanning(screen) {
  dialog('Plan again', el('div.choices', {},
    button('choice', { id: 'change-settings', onclick: screen.change },
      described('Change the settings', 'Other vans, hours or peaks for the same sheet'), icon('go')),
    button('choice', { id: 'start-from', onclick: screen.startFromThis },
      described('Start from this plan', 'For tomorrow’s sheet: towns stay with their vans unless moving pays'),
      icon('go'))));
}

/** Has the report print its page for each driver, from a frame out of sight. */
function print(job) {
  document.getElementById('printer')?.remove();
  const frame = el('iframe.printer', {
    id: 'printer', title: 'Driver sheets', 'aria-hidden': 'true', tabindex: -1, src: api.planUrl(job.id, 'html'),
    onload: () => {
      const drivers = frame.contentDocument?.querySelector('[data-print=".driver"]');
      if (drivers) {
        drivers.click();
      } else {
        toast('There are no driver sheets to print. The report may have more to say: download it.');
      }
    },
  });
  document.body.append(frame);
}
