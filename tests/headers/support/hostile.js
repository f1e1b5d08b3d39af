import { DATE, LOAD, UUID } from './samples.js';

const BOUND = 'bl=nf-set;nfset=a';

/** Values that make a careless parser backtrack or recurse: header, start, repeated middle, end. */
const SHAPES = {
  'comments that never close': ['binding', `${BOUND};recoverytime="`, '(', '"'],
  'adjacent comments': ['binding', `${BOUND};recoverytime="`, ' ()', '!'],
  'escaped parentheses': ['binding', `${BOUND};recoverytime="(`, '\\(', '"'],
  'folded white space': ['binding', `${BOUND};recoverytime="`, ' \r\n ', '!'],
  'a year that may end anywhere': ['binding', `${BOUND};recoverytime="1 Jan `, '1', '!'],
  'URIs that may end anywhere': ['binding', '', `${BOUND};nr=a://b;groupid=c,`, '"'],
  'user information or host': ['nrf-uri', 'a: "b://', 'c:', '['],
  'trailing blanks': ['binding', `${BOUND};recoverytime="${DATE}"`, ' ', '!'],
  'empty credentials members': ['access-token', 'Bearer ', ', ', '"'],
  'ampersands as names': ['lci', `${LOAD}; NF-Instance: ${UUID}; S-NSSAI: `, '& ', '"'],
  'a finding in each parameter': ['correlation-info', '', 'imsi-%41;', 'a-b'],
  'a near miss of a SUCI': ['correlation-info', 'suci-1-', '1-', 'x'],
  'a near miss of a service set': ['producer-id', `nfinst=${UUID};nfserviceset=seta.sn`, '.nfi', 'x'],
};

export function hostileValues(size) {
  const values = Object.entries(SHAPES).map(([shape, [header, start, middle, end]]) => ({
    shape,
    name: `3gpp-sbi-${header}`,
    value: start + middle.repeat(Math.floor((size - start.length - end.length) / middle.length)) + end,
  }));
  const nested = `${BOUND};recoverytime="${'('.repeat(size / 2)}${')'.repeat(size / 2)}${DATE}"`;
  return [{ shape: 'nested comments', name: '3gpp-sbi-binding', value: nested }, ...values];
}
