import { gotThrough, type Play, type Trial, tryStep } from './trial.js';

/** Where SCPs read the standard differently, the lab uses the form that this one takes, so that its cases get judged. */
export interface Dialect {
  /** What follows the NF type in User-Agent. By default a product's name. */
  userAgent?: 'nothing' | 'instance-id';
  /** Also sends the consumer's id in 3gpp-Sbi-Discovery-requester-nf-instance, as 6.10.11.2.2 spells it. */
  spellsRequesterShort?: boolean;
}

async function firstThatServes<Member extends keyof Dialect>(
  dialect: Dialect,
  member: Member,
  forms: Dialect[Member][],
  serves: () => Promise<boolean>,
): Promise<void> {
  const before = dialect[member];
  for (dialect[member] of forms) if (await serves()) return;
  dialect[member] = before;
}

/** Makes a trial, and when the SCP rejects the request, makes it again with other forms of User-Agent. */
export async function withAnyUserAgent(dialect: Dialect, attempt: () => Promise<Trial>): Promise<Trial> {
  let trial = await attempt();
  if (gotThrough(trial) || ![400, 403, 500].includes(trial?.sent?.response?.status ?? 0)) return trial;
  const others = ([undefined, 'nothing', 'instance-id'] as const).filter((form) => form !== dialect.userAgent);
  await firstThatServes(dialect, 'userAgent', others, async () => {
    const other = await attempt();
    if (gotThrough(other)) trial = other;
    return gotThrough(other);
  });
  return trial;
}

export function findRequesterSpelling(dialect: Dialect, play: Play): Promise<void> {
  return firstThatServes(dialect, 'spellsRequesterShort', [false, true], async () => {
    const trial = await tryStep(play, { send: 'nudm-sdm/get-am-data' }, { udm: { oauth2: 'required' } });
    return Boolean(trial?.tokenExchanges.some(({ form }) => form.nfInstanceId === trial.intent.sender?.nfInstanceId));
  });
}
