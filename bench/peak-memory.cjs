// Preloaded into each process of a run: notes its peak resident memory, in KiB, as it ends.
const { appendFileSync } = require('node:fs');

process.on('exit', () => appendFileSync(process.env.PEAK_MEMORY_FILE, `${process.resourceUsage().maxRSS}\n`));
