import { LCI, OCI } from '../../../../sbi/headers/index.js';
import { bothWays, dropHeader, editHeader, editLines, type Fault, keepHeader, only } from '../../fault-kit.js';
import { THROTTLING_FAULTS } from '../../overloads.js';

const PRIORITY = '3gpp-sbi-message-priority';

export const OVERLOAD_FAULTS = {
  ...THROTTLING_FAULTS,
  'drops-oci': { summary: 'Removes every overload report.', ...bothWays(dropHeader(OCI)) },
  'drops-lci': { summary: 'Removes every load report.', ...bothWays(dropHeader(LCI)) },
  'drops-oci-from-errors': {
    summary: 'Removes the overload reports of an error.',
    toSender: only(({ status }) => status >= 400, dropHeader(OCI)),
  },
  'keeps-first-lci': {
    summary: 'Passes on only the first of several load reports.',
    ...bothWays(editLines(LCI, (lines) => lines.slice(0, 1).map((line) => line.split(', Timestamp')[0] ?? ''))),
  },
  'drops-retry-after': { summary: 'Removes Retry-After.', toSender: dropHeader('retry-after') },
  'drops-priority': { summary: 'Removes Message-Priority.', ...bothWays(dropHeader(PRIORITY)) },
  'resets-priority': { summary: 'Sets every Message-Priority to 24.', ...bothWays(editHeader(PRIORITY, () => '24')) },
  'reports-load-as-an-nf': {
    summary: 'Reports its own load with the scope of an NF instance.',
    toSender: editLines(LCI, (lines) => [
      ...lines,
      `Timestamp: "${new Date().toUTCString()}"; Load-Metric: 5%; NF-Instance: 6f0d1c52-7a41-4c1e-9b3a-2d5e8f7a9c10`,
    ]),
  },
  'reports-overload-twice': {
    summary: 'Adds two overload reports of its own.',
    toSender: editLines(OCI, (lines) => [
      ...lines,
      ...['a', 'b'].map(
        (name) =>
          `Timestamp: "${new Date().toUTCString()}"; Period-of-Validity: 1s; Overload-Reduction-Metric: 0%; SCP-FQDN: ${name}.scp.sbi-conform.test`,
      ),
    ]),
  },
  'cleans-responses-only': {
    summary: "Passes on another SCP's reports in requests.",
    toTarget: (request, context) => keepHeader(LCI)(keepHeader(OCI)(request, context), context),
  },
  'no-overload-control': { summary: 'Passes on every overload report, and obeys none.' },
  'no-load-control': { summary: 'Passes on every load report.' },
  'forwards-sepp-reports': { summary: "Passes on a SEPP's own overload and load reports." },
  'next-hop-is-not-throttled': { summary: "Removes the next hop's overload report, and does not obey it." },
  'next-hop-overload-throttles-all': { summary: 'Throttles all its traffic when the next hop is overloaded.' },
  'leaves-throttling-to-consumers': { summary: "Does not itself obey an NF's overload report." },
  'diverts-within-the-scope': { summary: 'Diverts what it sheds to another member of the overloaded set.' },
  'throttles-without-priority': { summary: 'Sheds requests whatever their priority.' },
  'oci-validity-runs-from-timestamp': { summary: "Counts a report's period of validity from its timestamp." },
} satisfies Record<string, Fault>;
