import { markup } from '../escape.js';
import { MARK } from '../output-folder.js';
import { type Block, type Cell, type Span, spansOf } from './blocks.js';

const STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2128; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.5rem; overflow-wrap: anywhere }
h2 { font-size: 1.2rem; margin-top: 2rem; border-bottom: 2px solid #1c2128 }
h3 { font-size: 1rem; margin: 1.6rem 0 .2rem }
h2, h3, h3 + p { break-after: avoid }
p { margin: .4rem 0; overflow-wrap: anywhere }
table { border-collapse: collapse; width: 100%; margin: .5rem 0 }
th, td { text-align: left; vertical-align: top; padding: .3rem .5rem; border-bottom: 1px solid #d0d7de }
td { overflow-wrap: anywhere; min-width: 5.5em }
td:has(div + div > code) { width: 48% }
td code { overflow-wrap: break-word }
thead th { background: #f0f2f5 }
tr, .banner, dl { break-inside: avoid }
dl { display: grid; grid-template-columns: 6.5rem 1fr; gap: .1rem .8rem; margin: .6rem 0; padding-left: .7rem; border-left: 3px solid #d0d7de }
dt { color: #57606a }
dd { margin: 0; overflow-wrap: anywhere }
code { font: .86em ui-monospace, monospace }
.banner { border: 2px solid; border-left-width: 10px; border-radius: 4px; padding: .5rem 1rem; margin: .8rem 0 }
.banner strong { font-size: 1.35rem }
.banner p { color: #1c2128 }
td b { overflow-wrap: break-word }
.good { color: #116329 } .bad { color: #b3151f } .warning { color: #8a5a00 } .open { color: #6f2fb8 }
.quiet { color: #57606a; font-weight: normal }
@page { margin: 15mm }
@media print { body { font-size: 9.5pt; margin: 0; max-width: none } }`;

function spanHtml(span: Span): string {
  if (typeof span === 'string') return markup(span);
  const tag = span.code ? 'code' : span.tone === 'quiet' ? 'span' : 'b';
  return `<${tag}${span.tone ? ` class="${span.tone}"` : ''}>${markup(span.text)}</${tag}>`;
}

function rowHtml(row: Cell[]): string {
  const cells = row.map((cell) => spansOf(cell).map((span) => `<div>${spanHtml(span)}</div>`));
  return `<tr>${cells.map((lines) => `<td>${lines.join('')}</td>`).join('')}</tr>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `<h${block.level}>${markup(block.text)}</h${block.level}>`;
    case 'paragraph':
      return `<p>${spanHtml(block.text)}</p>`;
    case 'banner': {
      const lines = block.lines.map((line) => `<p>${markup(line)}</p>`).join('');
      return `<div class="banner ${block.tone}"><strong>${markup(block.title)}</strong>${lines}</div>`;
    }
    case 'facts':
      return `<dl>${block.rows.map(([name, value]) => `<dt>${markup(name)}</dt><dd>${spanHtml(value)}</dd>`).join('')}</dl>`;
    case 'table': {
      const head = block.head.map((name) => `<th scope="col">${markup(name)}</th>`).join('');
      return `<table><thead><tr>${head}</tr></thead><tbody>\n${block.rows.map(rowHtml).join('\n')}\n</tbody></table>`;
    }
  }
}

/** One page with no script, which loads nothing. */
export function htmlPage(blocks: Block[]): string {
  const title = blocks.find((block) => block.kind === 'heading')?.text ?? '';
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><!-- ${MARK} -->
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markup(title)}</title><style>${STYLE}</style></head><body>
${blocks.map(blockHtml).join('\n')}
</body></html>
`;
}
