// The planner's notices, faults and reasons in the page's terms. Each is a list of texts and settings.
import { fieldLabel, split } from './columns.js';

const LABELS = {
  capacity: 'Each holds', vehicles: 'How many', shift: 'Working day', peak: 'Peak hours', service: 'Minutes per stop',
  fleet: 'Sheet of vans', forbid: 'Sheet of forbidden legs', 'forbid-leg': 'Forbidden legs',
  matrix: 'Matrix of travel times', distances: 'Matrix of distances', balance: 'Extra % for even days',
  from: 'Earlier plan', 'max-moves': 'Most towns that may change van', 'time-limit': 'Time to plan',
  'split-towns': 'Split only towns that fit no van', 'ignore-towns': 'Ignore towns',
  column: 'Read as', 'fleet-column': 'Column of the vans', depot: 'Depot', tab: 'Tab', day: 'Day', title: 'Title',
  'time-unit': 'Times', plane: 'Points on a plane', literal: 'Exact headings only',
  'flexible-start': 'Vans leave: Later', break: 'Breaks', reload: 'Minutes to reload',
};
const TIMES = { clock: 'like 630 for 06:30', hours: 'in hours', minutes: 'in minutes', seconds: 'in seconds' };
const FILE = /^([^:"]+?\.[a-z]{3,4})[:,] /i;
const JSON_KEY = /^ \(\w+ in JSON\)$/;
const SERVERS_OWN = ['roads', 'osrm', 'max-snap', 'road-cache'];

/** What a setting is called on a button or a chip. */
export function settingLabel({ option, value }, round) {
  const name = LABELS[option] ?? option;
  if (value === undefined || value === 'true') {
    return name;
  }
  if (option === 'column' || option === 'fleet-column') {
    const [field, header] = split(value);
    const meaning = fieldLabel(field, option === 'column' ? round?.fields : round?.fleetFields);
    return `${option === 'column' ? '' : 'Vans: '}${header || 'No column'} → ${meaning}`;
  }
  if (option === 'capacity' && value.includes('=')) {
    return `${name} ${split(value).reverse().join(' ')}`;
  }
  return option === 'time-unit' ? `${name} ${TIMES[value] ?? value}` : `${name}: ${value}`;
}

/**
 * The message as texts and nodes. Where control(setting, label, partner) gives a node, that stands for the
 * setting. The partner is the setting before it, if "and" joins the two.
 */
export function worded(message, round, control = () => null) {
  const words = message.parts.map((part, at, parts) => {
    if (typeof part === 'string') {
      return at > 0 ? part.replace(JSON_KEY, '') : part;
    }
    const label = settingLabel(part, round);
    const partner = parts[at - 1] === ' and ' ? parts[at - 2] : undefined;
    return SERVERS_OWN.includes(part.option) ? `the server’s --${part.option}`
      : control(part, label, partner) || `“${label}”`;
  });
  // This one goes on with the value that was refused.
  return message.code === 'bad-option' ? [words[0], ' is', ...words.slice(1)] : words;
}

export const sentence = (message, round) => worded(message, round).join('');

/** Where the notices are all about one file, they need not each name it. */
export function withoutFileName(notices) {
  const prefixes = notices.map(({ parts }) => (typeof parts[0] === 'string' && FILE.exec(parts[0])) || null);
  if (new Set(prefixes.filter(Boolean).map((prefix) => prefix[1])).size !== 1) {
    return notices;
  }
  return notices.map((notice, at) => ({ ...notice, parts: notice.parts.map(
    (part, index) => (index === 0 && prefixes[at] ? part.replace(FILE, '') : part)) }));
}

export const isNote = (message) => message.weight === 'note';

export const names = (message, option) => message.parts.some((part) => part.option === option);
