import { AMPERSAND, LOOSE_SEMICOLON, openName, quoted, SPACE } from '../syntax/common.js';
import { labelled, oneOf, type Pattern, separated } from '../syntax/pattern.js';
import { URI } from '../syntax/uri.js';
import { type Definition, single } from './definition.js';

const NRF_SERVICES = ['nnrf-disc', 'nnrf-nfm'];
const NRF_URI: Pattern = quoted(labelled({ role: 'text' }, URI));
const NRF_SERVICE_LIST: Pattern = labelled({ role: 'keyword' }, separated(oneOf(...NRF_SERVICES), AMPERSAND));

/** Only a URI holds a colon. */
const isUri = (value: string): boolean => value.includes(':');

export interface NrfApi {
  name: string;
  uri: string;
}

export type NrfParameter = NrfApi | { name: string; services: string[] };

export const nrfUri: Definition<NrfParameter[]> = single<NrfParameter[]>({
  pattern: separated(
    [
      openName([...NRF_SERVICES, 'nnrf-oauth2', 'oauth2-requested-services']),
      [':', SPACE, oneOf(NRF_URI, NRF_SERVICE_LIST)],
    ],
    LOOSE_SEMICOLON,
  ),
  read: (fields) =>
    fields.map(({ name, value }) => (isUri(value) ? { name, uri: value } : { name, services: value.split(/[ \t&]+/) })),
  write: (entries) =>
    entries
      .map((entry) => `${entry.name}: ${'uri' in entry ? `"${entry.uri}"` : entry.services.join(' & ')}`)
      .join('; '),
});

export const nrfUriCallback: Definition<NrfApi[]> = single<NrfApi[]>({
  pattern: separated([openName(NRF_SERVICES), ':', SPACE, NRF_URI], LOOSE_SEMICOLON),
  read: (fields) => fields.map(({ name, value }) => ({ name, uri: value })),
  write: nrfUri.write,
});
