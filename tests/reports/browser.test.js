import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { withBaseline } from '../../dist/harness/results/baseline.js';
import { markdown, terminalText } from '../../dist/reports/escape.js';
import { commandLine } from '../../dist/reports/wording.js';
import { cli } from '../support/cli.js';
import { caseOf, examine, unmet } from '../support/examine.js';
import { chromiumPath, needsBrowser } from '../support/prerequisites.js';
import { allureData, caseResult, check, filesIn, read, report, requirement } from './support.js';

const MARKUP = `</script></text>]]>"'><img id=injected src=x onerror="window.injected=1"><script>window.injected=1</script>`;
const HOSTILE = `${MARKUP} [a](javascript:1) | \`x\` $& é\\u\u001b[2J\u0000\u202e\ud800\uffff\nForged=yes\n::error::x`;
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
const FAILING = 'scp.denial.operation-scope-withheld';

/** A real failing run, and beside it a case of each other kind, with hostile text wherever text goes. */
async function failingRun() {
  const results = await examine({ faults: ['denial-is-401'], grep: FAILING });
  const message = {
    step: 1,
    from: 'system',
    to: HOSTILE,
    kind: 'request',
    line: HOSTILE,
    headers: [[HOSTILE, HOSTILE]],
    body: HOSTILE,
  };
  const miss = check('hostile', false, { expected: HOSTILE, observed: HOSTILE, step: 1, message: 0 });
  results.cases.push(
    caseResult('scp.a.hostile', [miss], { title: `Hostile ${HOSTILE}`, steps: [HOSTILE], messages: [message] }),
    caseResult('scp.a.warns', [check('advised', false, { level: 'should' })]),
    caseResult('scp.a.open', [], { verdict: 'inconclusive', reason: `Shall failures\n${HOSTILE}` }),
    caseResult('scp.a.lacking', [], { verdict: 'not-applicable', reason: 'It lacks "echo".' }),
  );
  results.capabilities.push({
    name: 'echo',
    role: 'scp',
    text: HOSTILE,
    source: 'published',
    claimed: false,
    status: 'absent',
  });
  results.requirements.push(requirement('hostile', { text: HOSTILE }), requirement('advised'));
  results.target = {
    name: HOSTILE,
    notes: [HOSTILE],
    systems: [{ role: 'scp', address: HOSTILE, builtIn: false, log: `Started\n${HOSTILE}` }],
  };
  results.options.arguments = ['--target', HOSTILE];
  return withBaseline(results, [
    { case: 'scp.a.hostile', requirement: 'hostile', reason: HOSTILE, status: 'unjudged' },
  ]);
}

test(
  'the pages open from disk, ask no host, show the evidence, and keep hostile text as text',
  needsBrowser(),
  async (t) => {
    const results = await failingRun();
    const { out, output } = await report(t, results, { html: true });
    const compared = await cli(['compare', out, out, '--matrix', '--out', out]);
    const browser = await chromium.launch({ executablePath: chromiumPath, args: FLAGS });
    t.after(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1500, height: 1200 } });
    const trouble = [];
    page.on('request', (request) => /^(data|blob):|\.html$/.test(request.url()) || trouble.push(request.url()));
    page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    const open = (name, hash = '') => page.goto(pathToFileURL(join(out, name)).href + hash);
    const shows = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
    const click = (text) => page.getByText(text).filter({ visible: true }).last().click();
    const assertInert = async () => {
      await shows(MARKUP);
      assert.equal(
        await page.evaluate(() => window.injected ?? document.querySelector('#injected, a[href^=javascript]')),
        null,
      );
    };
    const data = allureData(out);
    const openCase = async (id) => {
      const { uid } = [...data.values()].find(({ fullName }) => fullName === id);
      await open('allure-report/index.html', `#testresult/${uid}`);
      await shows(id);
    };

    await t.test('the statement and the comparison', async () => {
      for (const name of ['compliance.html', 'comparison.html']) {
        await open(name);
        await shows('Not conformant');
        await assertInert();
      }
    });

    await t.test("the statement's first screen has the findings, whose details fold away and still print", async () => {
      await open('compliance.html');
      const title = page.locator('summary').getByText(results.findings[0].title);
      const offending = page.locator('mark.offending').first();
      const tops = [];
      for (const part of [page.getByText('Not conformant'), page.getByText('The 403 path'), title])
        tops.push((await part.boundingBox()).y);
      assert.ok(tops[0] < tops[1] && tops[1] < tops[2] && tops[2] < 700, String(tops));
      assert.equal(await offending.isVisible(), false);
      await page.emulateMedia({ media: 'print' });
      assert.equal(await offending.isVisible(), true);
      await page.emulateMedia({ media: 'screen' });
      await title.click();
      assert.deepEqual([await offending.isVisible(), await offending.textContent()], [true, ':status: 401']);
    });

    await t.test("Allure's overview has a category for each finding", async () => {
      await open('allure-report/index.html');
      await shows('Not conformant, 1 capability absent');
      await assertInert();
      const categories = data
        .get('widgets/categories.json')
        .items.map(({ name, statistic }) => `${name.replace(/ Sends faulty.*/, '')} ${statistic.total}`);
      assert.deepEqual(categories.sort(), [
        'Absent capabilities 1',
        `Failure: ${results.findings[0].title} 1`,
        'Known failure: 1',
        'Rig trouble 1',
        'Warning: That (warns) 1',
      ]);
      const environment = data.get('widgets/environment.json');
      assert.ok(environment.every(({ name }) => name !== 'Forged'));
      assert.ok(environment.find(({ name }) => name === 'Target').values[0].includes('$& é\\u'));
    });

    await t.test('a failed case stands under its clause, with its checks, diagram, messages and token', async () => {
      const [miss] = unmet(caseOf(results, FAILING));
      const [role] = data.get('data/suites.json').children;
      const clause = role.children.find(({ name }) => name === `TS 29.500 ${miss.clause}`);
      assert.deepEqual([role.name, clause.children[0].status], ['SCP', 'failed']);
      await openCase(FAILING);
      for (const text of [`expected: ${miss.expected}`, `observed: ${miss.observed}`, `--grep ${FAILING}`, 'critical'])
        await shows(text);
      assert.equal(await page.getByText('Unknown', { exact: true }).filter({ visible: true }).count(), 0);
      await click('Sequence diagram');
      await page.waitForFunction(() =>
        [...document.images].some(({ src, naturalWidth }) => src.startsWith('blob:') && naturalWidth > 600),
      );
      await click('Step 1:');
      await shows(`${miss.message + 1}. [unmet] SCP under test → consumer: 401`);
      const granted = caseOf(results, FAILING).messages.findIndex(({ tokens }) => tokens);
      await click(`${granted + 1}. nrf → SCP under test: 200`);
      await shows('"alg": "ES256"');
    });

    await t.test('a hostile case and the log', async () => {
      await openCase('scp.a.hostile');
      for (const text of ['Step 1:', '1. [unmet]', 'Log of the SCP', 'Sequence diagram']) await click(text);
      await shows('Started');
      await assertInert();
      await open('allure-report/index.html', '#categories');
      await click('Rig trouble');
      await assertInert();
    });

    await t.test('XML and SVG are well-formed, and gain no element', async () => {
      const documents = filesIn(out).filter((file) => /\.(xml|svg)$/.test(file));
      assert.equal(documents.length, 3);
      for (const file of documents) {
        const parse = (xml) =>
          new DOMParser().parseFromString(xml, 'text/xml').querySelector('parsererror, img, script')?.textContent;
        assert.equal(await page.evaluate(parse, read(file)), undefined, file);
      }
      assert.ok(documents.some((file) => read(file).includes('>unmet: missing-scope-is-denied<')));
    });

    assert.deepEqual(trouble, []);
    for (const text of [output, compared.output, read(out, 'compliance.md')])
      assert.doesNotMatch(text, /[^\P{Cc}\n]|\p{Cf}|^\s*(::|Forged)/mu);
    assert.doesNotMatch(read(out, 'compliance.md'), /<img|<script|[^\\]\]\(|[^\\]`x/);
  },
);

test('Markdown, the terminal and the shell take hostile text as text', () => {
  assert.equal(
    markdown('- **a** <b> |x| @all http://h &lt;'),
    '\\- \\*\\*a\\*\\* &lt;b&gt; \\|x\\| \\@all http\\://h &amp;lt;',
  );
  assert.equal(markdown('1. first'), '1\\. first');
  assert.doesNotMatch(terminalText('  ::error::x ##[error]y'), /^\s*::|##\[/);
  const words = ["it's", '$(echo no) `echo no`; *', ''];
  const line = commandLine(...words).replace('sbi-conform', "printf '%s|'");
  assert.equal(execFileSync('sh', ['-c', line], { encoding: 'utf8' }), `${words.join('|')}|`);
});
