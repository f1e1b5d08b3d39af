import { markup } from '../escape.js';
import { MARK } from '../output-folder.js';
import { type Block, type Cell, type Chart, type Listing, type Span, spansOf } from './blocks.js';
import { STYLE } from './style.js';

function spanHtml(span: Span): string {
  if (typeof span === 'string') return markup(span);
  if (span.href) return `<a href="${markup(span.href)}">${markup(span.text)}</a>`;
  const tag = span.code ? 'code' : span.tone === 'quiet' ? 'span' : 'b';
  return `<${tag}${span.tone ? ` class="${span.tone}"` : ''}>${markup(span.text)}</${tag}>`;
}

function rowHtml(row: Cell[]): string {
  const cells = row.map((cell) => spansOf(cell).map((span) => `<div>${spanHtml(span)}</div>`));
  return `<tr>${cells.map((lines) => `<td>${lines.join('')}</td>`).join('')}</tr>`;
}

function chartHtml({ series, groups }: Chart): string {
  const barHtml = (counts: number[]): string =>
    series
      .map(({ name, tone }, index) => {
        const count = counts[index];
        return count ? `<i class="${tone}" style="flex:${count}" title="${count} ${markup(name)}">${count}</i>` : '';
      })
      .join('') || '<span class="quiet">no case in this run</span>';
  const sections = groups.map(({ name, bars }) => {
    const rows = bars.map(
      (bar) => `<div class="row"><span>${markup(bar.name)}</span><div class="bar">${barHtml(bar.counts)}</div></div>`,
    );
    return `<section><h3>${markup(name)}</h3><div>${rows.join('\n')}</div></section>`;
  });
  const legend = series.map(({ name, tone }) => `<i class="${tone}">${markup(name)}</i>`).join(' ');
  return `<div class="chart">${sections.join('\n')}<p class="legend">Cases: ${legend}</p></div>`;
}

function listingHtml({ parts }: Listing): string {
  const messages = parts.flatMap(({ title, lines }) => [
    `<h4>${markup(title)}</h4>`,
    ...lines.map(({ text, mark }) =>
      mark ? `<mark class="${mark}">${markup(text)}</mark>` : `<div>${markup(text)}</div>`,
    ),
  ]);
  return `<div class="listing">${messages.join('')}</div>`;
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
    case 'fold': {
      const summary = `${spanHtml(block.badge ?? '')}<strong>${markup(block.title)}</strong><span class="quiet">${markup(block.aside ?? '')}</span>`;
      // The content stands after the element, since many browsers print nothing that is inside a closed one.
      return `<details><summary>${summary}</summary></details><div class="folded">\n${block.blocks.map(blockHtml).join('\n')}\n</div>`;
    }
    case 'print-only':
      return `<div class="print-only">${blockHtml(block.block)}</div>`;
    case 'chart':
      return chartHtml(block);
    case 'listing':
      return listingHtml(block);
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
