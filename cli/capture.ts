import type { Command } from 'commander';
import { Tshark } from '../harness/capture/tshark.js';
import type { CaptureFlags } from './capture-flags.js';
import { interruption, portNumber } from './common.js';
import { addReportFlags } from './report-flags.js';

async function captureCommand(files: string[], flags: CaptureFlags): Promise<void> {
  const interrupted = interruption();
  const tshark = new Tshark({ files, keyLog: flags.keylog });
  interrupted.addEventListener('abort', () => tshark.stop());
  try {
    // Loaded only now, so that tshark starts meanwhile.
    const { judgeAndReport } = await import('./capture-and-report.js');
    await judgeAndReport(files, flags, tshark, interrupted);
  } finally {
    tshark.stop();
  }
}

export function addCaptureCommand(program: Command): void {
  const command = program
    .command('capture')
    .description('judge the SBI traffic in a packet capture; needs tshark, and sends nothing')
    .argument('<files...>', 'pcap or pcapng files, compressed or not')
    .option('--keylog <file>', 'a TLS key log, as SSLKEYLOGFILE writes it')
    .option(
      '--port <n>',
      'take all HTTP/2 at this port for SBI, whatever it looks like (repeatable)',
      (text, earlier: number[] = []) => [...earlier, portNumber(text)],
    )
    .option('--names <file>', 'name the NFs, or correct their types')
    .option('--openapi <dir>', "check whole bodies against 3GPP's OpenAPI files in this folder")
    .option('--target <file>', 'take "openapi" from this target file')
    .option('--show-identifiers', "keep subscribers' identifiers; tokens and keys are still masked");
  addReportFlags(command).action(captureCommand);
}
