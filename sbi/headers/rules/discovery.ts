import { checkDiscoveryValue } from '../../discovery.js';
import type { HeaderLines } from '../../message.js';
import { DISCOVERY_PARAMETERS } from '../../schemas/discovery-parameters.js';
import { DISCOVERY_CLAUSE, discoveryParameter } from '../catalogue.js';
import { printable } from '../text.js';
import { type Finding, finding, repeatedHeader } from './finding.js';

/** The findings of each line. A list that is split over lines is judged whole, at its first line. */
export function checkDiscovery(lines: HeaderLines): Finding[][] {
  const parameters = lines.map(([name]) => discoveryParameter(name));
  const seen = new Set<string>();
  return lines.map(([, value], index) => {
    const parameter = parameters[index] ?? '';
    const known = DISCOVERY_PARAMETERS.get(parameter);
    if (!known) return [];
    const isRepeat = seen.has(parameter);
    seen.add(parameter);
    if (known.encoding !== 'list') {
      return [...checkValue(parameter, value), ...(isRepeat ? [repeatedHeader(DISCOVERY_CLAUSE)] : [])];
    }
    if (isRepeat) return [];
    const pieces = lines.filter((_, other) => parameters[other] === parameter).map(([, piece]) => piece);
    return checkValue(parameter, pieces.join(','));
  });
}

function checkValue(parameter: string, value: string): Finding[] {
  return checkDiscoveryValue(parameter, value).map((problem) => finding('discovery-value', printable(problem)));
}
