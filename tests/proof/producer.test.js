import { describe } from 'node:test';
import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

// Many of these tests wait for an expiry, so others go on meanwhile.
describe('the producer', { concurrency: 4 }, () => {
  proveStyles('producer', REFERENCES.producer.styles);
  proveFaults(
    'producer',
    REFERENCES.producer.faults,
    [
      'producer.errors.unknown-resource',
      'producer.errors.media-type',
      'producer.errors.member-missing',
      'producer.tokens.badly-signed',
      'producer.tokens.service-scope-missing',
      'producer.binding.updated-by-request',
      'producer.overlap.one-connection',
      'producer.overlap.subscribers',
      'producer.overlap.subscriptions',
      'producer.notifications.callback-prefix',
      'producer.connections.graceful-goaway',
    ],
    {
      'api-prefix-is-a-url': 'own-prefixes-are-paths',
      'no-heartbeat': 'heartbeat-within-timer',
      'problem-as-plain-json': 'problem-details-media-type',
      'problem-status-is-text': 'problem-details-valid',
      'server-is-product-name': 'error-names-its-originator',
    },
  );
});
