import { type ApiRoot, apiRootAt } from '../../sbi/api-root.js';
import { flag, integer, optional, record, type Static, text } from '../files/schema-kit.js';
import { type Blame, checkedApiRoot } from './api-root.js';
import { Command, Container } from './deployment-schema.js';

export const PREFIX_FORM = { source: '^(/[A-Za-z0-9._~-]+)+$', shape: 'a path like /a/b' };

const proxy = {
  port: integer(1, 65535, 'The port at which the lab plays it.'),
  apiRoot: text('An apiRoot that the SCP routes through it. Nothing contacts that.'),
  prefix: optional(text('The deployment prefix that the SCP has for it.', PREFIX_FORM)),
};

export const ScpSection = record(
  {
    url: optional(text("The SCP's apiRoot, with its deployment prefix if it has one. Not needed with a container.")),
    fqdn: optional(text('The name that the SCP gives itself. When set, its Server headers must carry this name.')),
    usesNrf: optional(flag('False for an SCP that has no NRF, and forwards by Target-apiRoot only (model C).')),
    learnsTopology: optional(
      flag('Whether it knows only the producers that the NRF announced or listed. By default detected.'),
    ),
    clientCredentials: optional(flag('Whether consumers send a client credentials assertion (TS 29.500 6.7.5).')),
    nextHop: optional(
      record(
        {
          ...proxy,
          fqdn: optional(
            text('The name by which the SCP knows the next hop, for its overload reports.', {
              source: '^[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+$',
              shape: 'an FQDN like scp2.example.org',
            }),
          ),
        },
        'Where the SCP is set up to route through another SCP. Without it, the cases about a next hop do not apply.',
      ),
    ),
    sepp: optional(
      record(proxy, 'Where the SCP is set up to find its SEPP. Without it, the cases about another PLMN do not apply.'),
    ),
    command: optional(Command),
    container: optional(Container),
  },
  'The SCP under test.',
);

export interface HopTarget {
  port: number;
  apiRoot: ApiRoot;
  prefix?: string;
  fqdn?: string;
}

export interface ScpTarget extends Omit<Static<typeof ScpSection>, 'url' | 'nextHop' | 'sepp'> {
  /** For a container on a bridge, the real port is known only once it has started. */
  apiRoot: ApiRoot;
  nextHop?: HopTarget;
  sepp?: HopTarget;
}

export function resolveScp({ url, nextHop, sepp, ...settings }: Static<typeof ScpSection>, blame: Blame): ScpTarget {
  const { container, command } = settings;
  if (container && (url || command))
    throw blame(['scp', 'container'], 'a container has its own address and command. Remove "url" and "command".');
  if (!container && !url) throw blame(['scp'], '"scp" needs "url" or "container". Add one.');
  const rootOf = (value: string, ...path: string[]): ApiRoot =>
    checkedApiRoot(value, (message) => blame(['scp', ...path], message));
  return {
    ...settings,
    apiRoot: container
      ? apiRootAt(container.scheme ?? 'http', '127.0.0.1', container.port, container.prefix?.replace(/\/+$/, ''))
      : rootOf(url ?? '', 'url'),
    nextHop: nextHop && { ...nextHop, apiRoot: rootOf(nextHop.apiRoot, 'nextHop', 'apiRoot') },
    sepp: sepp && { ...sepp, apiRoot: rootOf(sepp.apiRoot, 'sepp', 'apiRoot') },
  };
}
