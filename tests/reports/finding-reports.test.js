import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { concluded } from '../../dist/harness/results/verdict.js';
import { markdownPage } from '../../dist/reports/document/markdown.js';
import { ProgressBar } from '../../dist/reports/progress.js';
import { summaryLines } from '../../dist/reports/terminal.js';
import { cli, scratch } from '../support/cli.js';
import { examine } from '../support/examine.js';
import { needsCommand } from '../support/prerequisites.js';
import { caseResult, check, read, report, resultsOf } from './support.js';

const TITLE = 'Drops 3gpp-Sbi-Binding from responses';
const STEM = 'scp.binding-crosses-in-responses';

test('the terminal, the CI summary, a ticket and compare all speak of the finding', async (t) => {
  const select = ({ id }) => /binding\.(recovery-time|group)$/.test(id);
  const [faulty, mended] = [await examine({ faults: ['drops-binding'], select }), await examine({ select })];
  const summary = join(scratch(t), 'summary.md');
  const { out, output } = await report(t, faulty, { env: { GITHUB_STEP_SUMMARY: summary } });
  assert.match(
    output,
    new RegExp(`FAIL ${TITLE}\n.*6\\.12\\.1, shall[\\s\\S]*rerun: sbi-conform run --grep scp\\.binding\\.`),
  );
  assert.match(read(summary), new RegExp(`fail.* ${TITLE} . 6\\.12\\.1 . shall .* \\d cases`));
  const ticket = read(out, `findings/${STEM}.md`);
  for (const said of [
    `# SCP: ${TITLE}`,
    '3GPP TS 29.500 6.12.1',
    'Every binding indication of a response',
    'Derived: ',
  ])
    assert.ok(ticket.includes(said), said);
  assert.match(
    ticket,
    /\n> {2}3gpp-sbi-binding: bl=.*\n[\s\S]*SCP under test → consumer\n[\s\S]*\n>> \(no 3gpp-Sbi-Binding header\)/,
  );

  const later = scratch(t, { 'results.json': JSON.stringify(mended) });
  const compared = await cli(['compare', out, later, '--matrix']);
  assert.match(compared.output, new RegExp(`Mended \\(\\d\\)[\\s\\S]* and \\d more +${TITLE} `));
  assert.match(compared.output, new RegExp(`SCP +${TITLE} +6\\.12\\.1 +fail, 3 cases +not seen`));

  await t.test("the next run removes the findings' files, but none of the user's", async () => {
    writeFileSync(join(out, 'findings/sent to Acme.md'), ticket);
    writeFileSync(join(out, `findings/${STEM}.pcapng`), 'from the real wire');
    await report(t, mended, { out });
    assert.deepEqual(readdirSync(join(out, 'findings')), [`${STEM}.pcapng`, 'sent to Acme.md']);
    assert.match((await report(t, faulty, { out })).output, /pcapng is not the suite's own/);
    assert.equal(read(out, `findings/${STEM}.pcapng`), 'from the real wire');
  });
});

test('the end of a run stays within 80 lines however much is unmet, and --verbose has it all', () => {
  const failing = (count) => {
    const miss = (index) => check(`r${index}`, false, { observed: `it did thing ${index}` });
    const open = (index) => ({ verdict: 'inconclusive', reason: `Reason ${index}.` });
    const cases = Array.from({ length: count }, (_, index) => [
      caseResult(`scp.a.c${index}`, [miss(index)]),
      caseResult(`scp.b.c${index}`, [], open(index)),
    ]);
    return concluded(resultsOf(cases.flat()));
  };
  for (const count of [1, 8, 12, 50, 300]) assert.ok(summaryLines(failing(count)).length <= 72, String(count));
  assert.match(summaryLines(failing(1)).join('\n'), /observed: it did thing 0/);
  assert.equal(summaryLines(failing(50)).filter((line) => line.startsWith('FAIL ')).length, 50);
  assert.match(summaryLines(failing(300)).join('\n'), /And \d+ more, which the statement lists/);
  assert.match(summaryLines(failing(300), true).join('\n'), /observed: it did thing 299[\s\S]*Reason 299/);
});

test("a tested system cannot end a ticket's code block", () => {
  const lines = [{ text: '```\n````\n<script>' }];
  const text = markdownPage([{ kind: 'listing', parts: [{ title: '```', lines }] }]);
  assert.deepEqual(text.split('\n').slice(0, 4), ['`````text', '```', '   ```\\u000a````\\u000a<script>', '`````']);
});

test('the progress bar has the counts and the time left, and fits its terminal', () => {
  let [clock, line] = [0, ''];
  const out = { columns: 80, write: (text) => (line = text.slice('\r\u001b[K'.length)) };
  const cases = Array.from({ length: 20 }, (_, index) => ({ id: String(index), waits: index === 19 ? 25 : undefined }));
  const bar = new ProgressBar(out, cases, () => clock);
  const finish = (from, to) => {
    for (const { id } of cases.slice(from, to)) {
      clock += 1000;
      bar.case({ id, verdict: id === '3' ? 'fail' : 'pass' });
    }
  };
  finish(0, 10);
  assert.equal(line, `${'█'.repeat(10)}${'░'.repeat(10)} 10/20  about 15 s left  9 pass, 1 fail`);
  out.columns = 30;
  finish(10, 11);
  assert.equal(line.length, 29);
  bar.stop();
  assert.equal(line, '');
});

test('at a terminal the bar replaces the line for each case', needsCommand('script'), async (t) => {
  const cwd = scratch(t);
  const prefix = ['sh', '-c', 'script -qec "$*" /dev/null', 'sh'];
  const env = { ...process.env, CI: '', TERM: 'xterm' };
  const { code, output } = await cli(['run', '--grep', 'scp.correlation.imsi', '--no-html'], { cwd, prefix, env });
  assert.equal(code, 0, output);
  assert.match(output, /█ 1\/1 {2}1 pass/);
  assert.doesNotMatch(output, /scp\.correlation\.imsi/);
});
