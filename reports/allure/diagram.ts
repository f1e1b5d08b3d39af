import { type CaseResult, type RecordedMessage, unmetChecks } from '../../harness/results/model.js';
import { markup } from '../escape.js';
import { partyName } from '../wording.js';

const LANE = 230;
const MARGIN = 90;
const TOP = 50;
const ROW = 34;
const LINE = 15;
const CHARACTER = 6.8;
const MAX_ARROWS = 80;
const [INK, FAINT, RED] = ['#1c2128', '#8c959f', '#c4161c'];

function label(x: number, y: number, text: string, room: number, attributes: string): string {
  const most = Math.floor(room / CHARACTER);
  const shown = text.length > most ? `${text.slice(0, most - 1)}…` : text;
  return `<text x="${x}" y="${y}" ${attributes}>${markup(shown)}</text>`;
}

function arrow({ kind }: RecordedMessage, from: number, to: number, y: number, offends: boolean): string {
  const stroke = `stroke="${offends ? RED : INK}" stroke-width="${offends ? 2.5 : 1}" fill="none"`;
  const back = to > from ? -8 : 8;
  const tip =
    kind === 'failure'
      ? `M${to + back - 5} ${y - 5}l10 10m0 -10l-10 10`
      : `M${to + back} ${y - 4}L${to} ${y}l${back} 4`;
  return `<path d="M${from} ${y}H${to}" ${stroke}${kind === 'request' ? '' : ' stroke-dasharray="5 3"'}/><path d="${tip}" ${stroke}/>`;
}

/** The requirements that each message misses, by its position. */
export function offences(result: CaseResult): Map<number, string[]> {
  const found = new Map<number, string[]>();
  for (const { message, requirement } of unmetChecks(result)) {
    if (message !== undefined) found.set(message, [...new Set([...(found.get(message) ?? []), requirement])]);
  }
  return found;
}

/** A sequence diagram of the case, as SVG. Of a flood it draws the start, and each offending message. */
export function sequenceDiagram(result: CaseResult): string {
  const missed = offences(result);
  const drawn = [...result.messages.entries()].filter(([index]) => index < MAX_ARROWS || missed.has(index));
  const parties = [...new Set(drawn.flatMap(([, { from, to }]) => [from, to]))];
  const laneOf = (party: string): number => MARGIN + LANE * parties.indexOf(party);
  const width = Math.max(640, 2 * MARGIN + LANE * (parties.length - 1));
  let y = TOP;
  const rows = drawn.map(([index, message]) => {
    const [from, to] = [laneOf(message.from), laneOf(message.to)];
    const left = Math.min(from, to) + 10;
    const requirements = missed.get(index) ?? [];
    const fill = `fill="${requirements.length > 0 ? RED : INK}"`;
    const line = y + ROW;
    y = line + LINE * requirements.length;
    return [
      label(left, line - 7, `${index + 1}. ${message.control ? '(control) ' : ''}${message.line}`, width - left, fill),
      arrow(message, from, to, line, requirements.length > 0),
      ...requirements.map((id, row) =>
        label(left, line + LINE * (row + 1), `unmet: ${id}`, width - left, `${fill} font-weight="bold"`),
      ),
    ].join('');
  });
  const hidden = result.messages.length - drawn.length;
  if (hidden > 0) rows.push(label(10, y + LINE * 2, `${hidden} more messages are attached but not drawn.`, width, ''));
  const height = y + ROW + LINE;
  const lanes = parties.map((party) => {
    const x = laneOf(party);
    const box = `<rect x="${x - 80}" y="12" width="160" height="30" rx="4" stroke="${FAINT}" fill="${party === 'system' ? '#dbeafe' : '#f0f2f5'}"/>`;
    const name = label(x, 31, partyName(party, result), 156, 'text-anchor="middle" font-weight="bold"');
    return `<path d="M${x} 42V${y + LINE}" stroke="#d0d7de"/>${box}${name}`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="monospace" font-size="11">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...lanes,
    ...rows,
    '</svg>',
  ].join('\n');
}
