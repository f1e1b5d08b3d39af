import { printable } from '../../sbi/headers/index.js';
import { markdown } from '../escape.js';
import { MARK } from '../output-folder.js';
import { type Block, type Cell, chartTables, listingLines, type Span, spansOf, textOf } from './blocks.js';

/** What cannot end a code span or a table's cell. */
const SAFE_AS_CODE = /^[\w .,:/=@'+()-]+$/;

function spanText(span: Span): string {
  if (typeof span === 'string') return markdown(span);
  if (span.code && SAFE_AS_CODE.test(span.text)) return `\`${span.text}\``;
  return span.tone === 'bad' ? `**${markdown(span.text)}**` : markdown(span.text);
}

const rowText = (row: Cell[]): string =>
  `| ${row.map((cell) => spansOf(cell).map(spanText).join('<br>')).join(' | ')} |`;

/** The fence is longer than any run of backticks inside it. */
function fenced(lines: string[]): string {
  const text = lines.map(printable).join('\n');
  const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2) + 1);
  return `${fence}text\n${text}\n${fence}`;
}

function blockText(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(block.level)} ${markdown(block.text)}`;
    case 'paragraph':
      return spanText(block.text);
    case 'banner':
      return [`**${markdown(block.title)}**`, ...block.lines.map(markdown)].map((line) => `> ${line}`).join('\n>\n');
    case 'facts':
      return block.rows.map(([name, value]) => `- ${markdown(name)}: ${spanText(value)}`).join('\n');
    case 'table':
      return [rowText(block.head), `|${' --- |'.repeat(block.head.length)}`, ...block.rows.map(rowText)].join('\n');
    case 'fold': {
      const summary = markdown([textOf(block.badge ?? ''), block.title].filter(Boolean).join(': '));
      // Between blank lines, the summary is Markdown too.
      const parts = ['<details><summary>', summary, '</summary>', ...block.blocks.map(blockText), '</details>'];
      return parts.join('\n\n');
    }
    case 'print-only':
      return '';
    case 'chart':
      return chartTables(block).map(blockText).join('\n\n');
    case 'listing':
      return fenced(listingLines(block));
  }
}

export function markdownPage(blocks: Block[]): string {
  return `${blocks.map(blockText).filter(Boolean).join('\n\n')}\n\n<!-- ${MARK} -->\n`;
}
