import { groupedBy } from '../harness/results/grouped.js';
import { type CaseResult, countByVerdict, type Results, type Verdict } from '../harness/results/model.js';
import type { Bar, Block, Tone } from './document/blocks.js';

/** What the suite is chiefly for, each with the areas of case ids that belong to it. */
const CORE_AREAS: [name: string, pattern: RegExp][] = [
  ['Tokens, other-scopes reuse', /token|scopes/],
  ['Partial grants', /partial-grant/],
  ['The 403 path', /denial/],
  ['Binding and group binding', /binding|member/],
  ['The correlation header', /correlation/],
];

const SERIES: [Verdict, Tone][] = [
  ['fail', 'bad'],
  ['warn', 'warning'],
  ['inconclusive', 'open'],
  ['pass', 'good'],
  ['not-applicable', 'quiet'],
];

function areaName({ id }: CaseResult): string {
  const [, area = '', name = ''] = id.split('.');
  const core = CORE_AREAS.find(([, pattern]) => pattern.test(area === 'generated' ? name : area));
  if (core) return core[0];
  if (area === 'messages') return 'Every message';
  return area.replaceAll('-', ' ').replace(/\b(nrf|nf|uri|tls)(?=s?\b)|^./g, (letters) => letters.toUpperCase());
}

/** The cases' verdicts by area. The core areas come first, even if the run has no case in one. */
export function areaChart({ cases }: Results): Block {
  const areas = new Map(groupedBy(cases, areaName).map((group) => [areaName(group[0]), group]));
  const bar = (name: string): Bar => {
    const counts = countByVerdict(areas.get(name) ?? []);
    return { name, counts: SERIES.map(([verdict]) => counts[verdict]) };
  };
  const core = CORE_AREAS.map(([name]) => name);
  const others = [...areas.keys()].filter((name) => !core.includes(name)).sort();
  return {
    kind: 'chart',
    series: SERIES.map(([name, tone]) => ({ name: name.replace('-', ' '), tone })),
    groups: [
      { name: 'Core areas', bars: core.map(bar) },
      { name: 'Other areas', bars: others.map(bar) },
    ].filter(({ bars }) => bars.length > 0),
  };
}
