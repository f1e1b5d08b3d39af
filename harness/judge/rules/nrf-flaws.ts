import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { rootOf } from '../../../sbi/body.js';
import { objectsIn, parseJson } from '../../../sbi/json.js';
import { isSuccess } from '../../../sbi/message.js';
import { checkSchema, isValidMember } from '../../../sbi/schemas/index.js';
import type { Exchange } from '../../lab/journal.js';
import type { MessageRule } from './rule.js';

function tookAFlawedProfile({ request, response }: Exchange): boolean {
  if (!request.path.includes(`${INSTANCES_PATH}/`) || !isSuccess(response?.status ?? 0)) return false;
  const content = parseJson(rootOf(request));
  if (request.method === 'PUT') return checkSchema('NFProfile', content).length > 0;
  return objectsIn(content).some(
    ({ path, value }) => value !== undefined && !isValidMember('NFProfile', String(path).slice(1), value),
  );
}

/** To take a flawed profile misses a should. That must not become a shall when the NRF shows the profile again. */
export function unlessItTookAFlaw(inspect: MessageRule['inspect']): MessageRule['inspect'] {
  return (sent) => {
    const problems = inspect(sent);
    return problems?.length && [sent.exchange, ...sent.exchanges].some(tookAFlawedProfile) ? undefined : problems;
  };
}
