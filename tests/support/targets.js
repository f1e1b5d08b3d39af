import { join } from 'node:path';
import { projectDir, scratch } from './cli.js';

/** Writes a target file, with more files beside it, and returns the flags that name it. */
export function targetFile(t, content, files = {}) {
  return ['--target', join(scratch(t, { 'target.yaml': JSON.stringify(content, null, 1), ...files }), 'target.yaml')];
}

/** Cases that between them use every hop: discovery, tokens, a producer, a callback, and a closed port. */
export const EVERY_HOP = ['--vectors', join(projectDir, 'tests/support/every-hop.yaml')];

/** The flags with which the reference SCP uses the certificates that `init --mutual` made in a folder. */
export function generatedTlsFlags(folder) {
  const file = (name) => join(folder, 'lab-certificates', name);
  return [
    '--tls-certificate',
    file('system.pem'),
    '--tls-key',
    file('system-key.pem'),
    '--tls-ca',
    file('ca.pem'),
    '--mutual',
  ];
}
