import { terminalText } from '../escape.js';
import { type Block, type Cell, chartTables, listingLines, spansOf, textOf } from './blocks.js';

function aligned(rows: Cell[][]): string[] {
  const texts = rows.map((row) => row.map((cell) => terminalText(spansOf(cell).map(textOf).join(' '))));
  const widths = texts[0]?.map((_, column) => texts.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  return texts.map((row) => `  ${row.map((text, column) => text.padEnd(widths?.[column] ?? 0)).join('  ')}`.trimEnd());
}

function blockLines(block: Block): string[] {
  switch (block.kind) {
    case 'heading':
      return [...(block.level > 1 ? [''] : []), block.text];
    case 'paragraph':
      return [`  ${textOf(block.text)}`];
    case 'banner':
      return [block.title, ...block.lines];
    case 'facts':
      return aligned(block.rows);
    case 'table':
      return aligned([block.head, ...block.rows]);
    case 'fold':
      return ['', block.title, ...block.blocks.flatMap(blockLines)];
    case 'print-only':
      return [];
    case 'chart':
      return chartTables(block).flatMap(blockLines);
    case 'listing':
      return listingLines(block);
  }
}

export function plainLines(blocks: Block[]): string[] {
  return blocks.flatMap(blockLines).map(terminalText);
}
