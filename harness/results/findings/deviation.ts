import { displayName } from '../../../sbi/headers/index.js';
import { isJsonObject, parseJsonObject } from '../../../sbi/json.js';
import { NRF } from '../../lab/journal.js';
import type { Mark, RecordedMessage } from '../model.js';
import type { MissContext } from './miss-context.js';

/** One thing that the system did, as a statement of a check and its messages show it. */
export interface Deviation {
  /** Under one requirement, deviations of one kind have one cause. */
  kind: string;
  /** Deviations with the same signature have one cause, whatever their requirements. */
  signature?: string;
  /** A title, in which "{}" stands for the subjects of all that share it. */
  did: string;
  subjects: string[];
  /** Whether the title says little without the situation. */
  needsCondition?: boolean;
  /** Whether it only follows from another miss of its step. */
  follows?: boolean;
  place: Pick<Mark, 'part' | 'header'>;
}

/** One of the things that a check observed. */
export interface Statement {
  observed: string;
  /** All that the check expected. */
  expected: string;
  context: MissContext;
}

type Reader = (statement: Statement) => Deviation | undefined;

const LINE = { part: 'line' } as const;
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
const MAX_VALUE_IN_TITLE = 40;
const MAX_STATEMENT_IN_TITLE = 90;

/** A statement may follow a label, such as the name of a variant. */
const stating = (pattern: string): RegExp => new RegExp(`^(?:[^"]*?[:\\])] )??${pattern}`);
const WHERE = '(?: at \\S+| in the answer| on the [a-z ]+?)?';
const HEADER = stating(`([\\w-]+)${WHERE} (?:is|was|has|lacks|arrives) `);
const PART = stating(`the ((?:discovery )?query|path|method|authority|deadline|body)${WHERE} is (.*)`);
const MEMBER = stating('([a-z]\\w*) is (absent|".*"|[[{].*)$');
const STATUS = stating('the answer is (\\d{3})');
const REACHED = stating('it reached ([\\w-]+)');
const UNDELIVERED = stating('no ([a-z ]+?) reached ([^;]+)');
const COUNT = stating('(no|\\d+) ([a-z ]+?)s? at (any NF|the NRF|\\S+)');
const UNANSWERED = stating('none came');

const STEERING = /^3gpp-sbi-(routing-binding|selection-info|discovery-)/;
/** Every delegated discovery has these, so they tell no case from another. */
const USUAL_FACTOR = /^3gpp-sbi-discovery-(target-nf-type|service-names|snssais|requester-.*)$/;

const valuesOf = (message: RecordedMessage | undefined, header: string): string[] =>
  message?.headers.flatMap(([name, value]) => (name === header ? value.trim() : [])) ?? [];

/** A value without what differs from case to case. */
const shapeOf = (value: string): string => value.replace(UUID, 'U').replace(/[0-9a-f]*\d[0-9a-f]*/gi, '0');

/** A header's name as documents write it. */
function spelt(name: string): string {
  const known = displayName(name);
  return known === known.toLowerCase()
    ? known.replace(/^(www|et(?=ag))|\b[a-z]/g, (start) => start.toUpperCase())
    : known;
}

function messagesLike({ shown, original, result }: MissContext): string {
  if (shown?.kind === 'request') return shown.to === NRF ? 'requests to the NRF' : 'requests';
  if (!(Number(shown?.line) >= 400)) return 'responses';
  return original || result.role !== 'scp' ? 'errors' : 'its own errors';
}

/** For a statement such as 'it is "bl=nf-set"', which names its header only by the value. */
function headerQuotedIn(observed: string, { shown }: MissContext): string | undefined {
  const value = /^it (?:is|has) "?(.*)/.exec(observed)?.[1];
  return shown?.headers.find(([name, sent]) => name.startsWith('3gpp-') && sent && value?.startsWith(sent))?.[0];
}

/** What became of a header is read from the messages, so the words of the check matter little. */
const header: Reader = ({ observed, expected, context }) => {
  const named = observed.startsWith('it ') ? headerQuotedIn(observed, context) : HEADER.exec(observed)?.[1];
  if (!named || !context.shown) return undefined;
  const [name, field] = [spelt(named), named.toLowerCase()];
  const [sent, given] = [valuesOf(context.shown, field), valuesOf(context.original, field)];
  if (sent.length + given.length === 0 && !/^[A-Z]|-/.test(named)) return undefined;
  // A check may speak of two messages, and points only at the first.
  if (sent.length > 0 && / is absent$/.test(observed)) return undefined;
  const [way, among] = [`${context.shown.kind}s`, messagesLike(context)];
  const deviation = (verb: string, did: string, subject = name, detail = ''): Deviation => ({
    kind: `${verb} ${way}`,
    signature: `${verb} ${field} ${way} ${way === 'requests' && context.shown?.to === NRF} ${detail}`,
    did,
    subjects: [subject],
    place: { part: 'header', header: name },
  });
  if (sent.length === 0 && given.length > 0) return deviation('drops', `Drops {} from ${way}`);
  if (sent.length === 0) return deviation('omits', `Sends ${among} without {}`);
  const value = sent.join(', ');
  if (value === given.join(', ') && sent.length === given.length) {
    const isUnwanted = /\b(absent|removed)\b/.test(expected);
    return deviation('forwards', isUnwanted ? `Forwards {} in ${way}` : `Leaves {} as it came in ${way}`);
  }
  if (given.length > sent.length && sent.every((line) => given.includes(line)))
    return deviation('thins', `Keeps only some of several {} lines in ${way}`);
  if (given.length > 0) return deviation('changes', `Changes {} in ${way} that it passes on`);
  const writes = (did: string, subject = name): Deviation => deviation('writes', did, subject, shapeOf(value));
  if (/\bgrammar\b/.test(expected)) return writes(`Writes a malformed {} in ${way}`);
  if (sent.length > 1 && /\bseveral lines|\bonce\b/.test(observed)) return writes(`Repeats {} in ${way}`);
  if (expected.includes(`${named} `) && / is absent(;|$)/.test(expected)) return writes(`Adds {} to ${among}`);
  return value.length > MAX_VALUE_IN_TITLE || value.search(UUID) >= 0
    ? writes(`Writes a wrong {} in ${among}`)
    : writes(`Writes {} in ${among}`, `${name}: "${value}"`);
};

const part: Reader = ({ observed, expected, context }) => {
  const [, name, rest = ''] = PART.exec(observed) ?? [];
  if (!name) return undefined;
  const among = messagesLike(context);
  const deviation = (did: string, subjects = [name]): Deviation => ({
    kind: name,
    signature: `${name} ${did} ${subjects}`,
    did,
    subjects,
    place: name === 'body' ? { part: 'body' } : LINE,
  });
  const seen = /^"([^"]*)"/.exec(rest)?.[1];
  const [, whole = /, not "([^"]*)"/.exec(rest)?.[1], one] =
    new RegExp(`the ${name}${WHERE} (?:is "([^"]*)"|has ([\\w-]+)=)`).exec(expected) ?? [];
  if (name === 'path' && seen && whole?.endsWith(seen))
    return deviation("Leaves the receiver's prefix out of the path");
  if (name.endsWith('query') && seen !== undefined) {
    const namesIn = (query = ''): string[] => [...new URLSearchParams(query).keys()];
    const [sent, wanted] = [namesIn(seen), one ? [one] : namesIn(whole)];
    const missing = wanted.filter((parameter) => !sent.includes(parameter));
    const surplus = whole === undefined ? [] : sent.filter((parameter) => !wanted.includes(parameter));
    if (missing.length > 0)
      return deviation(`Leaves {} out of ${context.shown?.to === NRF ? 'its query to the NRF' : 'the query'}`, missing);
    if (surplus.length > 0) return deviation(`Leaves {} in the ${name}`, surplus);
  }
  const did = context.original ? `Passes ${among} on with a wrong {}` : `Sends ${among} with a wrong {}`;
  // An NF's own messages can be wrong for many causes, which only their requirements tell apart.
  return { ...deviation(did), needsCondition: true, ...(context.result.role !== 'scp' && { signature: undefined }) };
};

const status: Reader = ({ observed, expected }) => {
  const seen = STATUS.exec(observed)?.[1];
  if (!seen) return undefined;
  const wanted = /the status is ([\dx]{3}(?: or [\dx]{3})*)/.exec(expected)?.[1];
  const isWanted = wanted?.split(' or ').some((one) => one === seen || one === `${seen[0]}xx`);
  const deviation = { kind: 'status', subjects: [seen], needsCondition: true, place: LINE };
  if (wanted && !isWanted) return { ...deviation, did: `Answers {} instead of ${wanted}` };
  const source = /passed on from ([\w-]+)/.exec(observed)?.[1];
  return { ...deviation, did: source ? `Passes on the {} of ${source}` : 'Answers {}', follows: true };
};

const errorMember: Reader = ({ observed, expected, context }) => {
  const [, name, value] = MEMBER.exec(observed) ?? [];
  if (!name || !(Number(context.shown?.line) >= 400)) return undefined;
  const place = { part: 'body' } as const;
  if (value === 'absent')
    return { kind: 'no member', signature: `no ${name}`, did: 'Sends errors without {}', subjects: [name], place };
  const wanted = name === 'cause' && /cause is ([A-Z_]+(?: or [A-Z_]+)*)/.exec(expected)?.[1];
  const [did, subject] = wanted ? [`Gives the cause {} instead of ${wanted}`, value] : ['Gives a wrong {}', name];
  return { kind: `wrong ${name}`, did, subjects: [subject ?? name], needsCondition: true, place };
};

/** The profile of an NF instance as the NRF gave it in this case, as text. */
function profileIn({ result }: MissContext, instanceId: string | undefined): string {
  const profiles = result.messages.flatMap(({ from, body = '' }) => from === NRF && parseJsonObject(body)?.nfInstances);
  return JSON.stringify(profiles.find((one) => isJsonObject(one) && one.nfInstanceId === instanceId) ?? {});
}

const wrongReceiver: Reader = ({ observed, expected, context }) => {
  const reached = REACHED.exec(observed)?.[1];
  if (!reached) return undefined;
  const profile = profileIn(context, observed.match(UUID)?.[0]);
  // A factor that the wrong NF meets did not lead the request astray.
  const steering = (context.original?.headers ?? [])
    .filter(([name, value]) => STEERING.test(name) && !USUAL_FACTOR.test(name) && !profile.includes(`"${value}"`))
    .map(([name]) => displayName(name).replace('3gpp-Sbi-Discovery-', ''));
  const wanted = /the request reaches ([\w-]+)/.exec(expected)?.[1];
  const [did, subjects] =
    steering.length > 0
      ? ['Sends requests with {} to the wrong NF', steering]
      : [`Sends a request to {}${wanted ? ` instead of ${wanted}` : ''}`, [reached]];
  return { kind: 'receiver', did, subjects, needsCondition: steering.length === 0, place: LINE };
};

const traffic: Reader = ({ observed, expected, context }) => {
  const deviation = (kind: string, did: string, subject: string): Deviation => ({
    kind,
    did,
    subjects: [subject],
    needsCondition: true,
    place: LINE,
  });
  if (UNANSWERED.test(observed)) return deviation('silence', 'Gives no {}', 'answer');
  const [, lost] = UNDELIVERED.exec(observed) ?? [];
  if (lost) {
    const isCallback = valuesOf(context.result.messages[context.positions[0] ?? -1], '3gpp-sbi-callback').length > 0;
    const what = isCallback && lost === 'request' ? 'notification' : lost;
    return context.shown?.kind === 'response'
      ? deviation('few', `Answers {} and sends no ${what} on`, context.shown.line)
      : deviation('few', 'Sends no {}', what);
  }
  const [, count, noun, receiver = ''] = COUNT.exec(observed) ?? [];
  if (!count) return undefined;
  if (count === 'no') return deviation('few', `Sends no ${noun} to {}`, receiver);
  // Only a request too many can be pointed at.
  if (context.shown?.kind !== 'request') return deviation('few', `Sends too few ${noun}s to {}`, receiver);
  const did = expected.includes(`no ${noun} at`) ? `Sends an unwanted ${noun} to {}` : `Sends too many ${noun}s to {}`;
  return deviation('many', did, receiver);
};

const READERS = [header, part, status, errorMember, wrongReceiver, traffic];

export function deviationIn(statement: Statement): Deviation | undefined {
  for (const read of READERS) {
    const found = read(statement);
    if (found) return found;
  }
  return undefined;
}

/** Where no reader knows the statement, it is the title itself. */
export function unreadDeviation({ observed, context }: Statement): Deviation {
  const plain = observed.replace(UUID, '…').replace(/"[^"]{41,}"/g, '"…"');
  const text = plain.length > MAX_STATEMENT_IN_TITLE ? `${plain.slice(0, MAX_STATEMENT_IN_TITLE)}…` : plain;
  const isSentence = /^(the|a|an|it|its|no) /i.test(text) || !context.shown;
  const did = isSentence ? '{}' : `Sends faulty ${messagesLike(context).replace('its own ', '')}: {}`;
  const subject = isSentence ? text.replace(/^./, (first) => first.toUpperCase()) : text;
  const named = context.shown?.headers.find(([name]) => observed.toLowerCase().startsWith(`${name} `));
  const place = named ? ({ part: 'header', header: spelt(named[0]) } as const) : LINE;
  return { kind: 'other', did, subjects: [subject], needsCondition: isSentence, place };
}
