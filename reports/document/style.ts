export const STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2128; max-width: 70rem; margin: 1rem auto; padding: 0 1rem }
h1 { font-size: 1.35rem; margin: 0; overflow-wrap: anywhere }
h2 { font-size: 1.1rem; margin: 1rem 0 .3rem; border-bottom: 2px solid #1c2128 }
h3 { font-size: 1rem; margin: 1rem 0 .2rem }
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
.banner { border: 2px solid; border-left-width: 10px; border-radius: 4px; padding: .3rem 1rem; margin: .5rem 0 }
.banner strong { font-size: 1.35rem }
.banner p { color: #1c2128; margin: .1rem 0 }
td b { overflow-wrap: break-word }
.good { color: #116329 } .bad { color: #b3151f } .warning { color: #8a5a00 } .open { color: #6f2fb8 }
.quiet { color: #57606a; font-weight: normal }
.chart { display: flex; flex-wrap: wrap; gap: .3rem 2rem; break-inside: avoid; print-color-adjust: exact; -webkit-print-color-adjust: exact }
.chart section { flex: 1 1 20rem }
.chart section + section { flex: 1.7 1 22rem; font-size: .86em }
.chart section + section > div { columns: 15rem; column-gap: 1.5rem }
.chart h3 { font-size: .86rem; margin: 0 0 .1rem; color: #57606a }
.row { display: flex; gap: .5rem; align-items: center; padding: .1rem 0; break-inside: avoid }
.row > span { flex: 0 0 7rem; overflow-wrap: anywhere }
.chart section:first-child .row { padding: .2rem 0; font-weight: 600 }
.chart section:first-child .row > span { flex-basis: 14rem }
.bar { display: flex; flex: 1; gap: 1px }
.bar i, .legend i { font-style: normal; color: #fff; text-align: center; min-width: 1.5em; border-radius: 2px }
.legend { flex: 1 0 100%; margin: 0; font-size: .86em } .legend i { padding: 0 .5em }
i.good { background: #1a7f37 } i.bad { background: #b3151f } i.open { background: #6f2fb8 }
.chart i.warning { background: #f2c14e; color: #1c2128 } .chart i.quiet { background: #dfe3e8; color: #424a53 }
summary { display: flex; gap: .6rem; padding: .22rem 0; border-bottom: 1px solid #d0d7de; cursor: pointer }
summary::before { content: '▸'; color: #57606a } details[open] summary::before { content: '▾' }
summary:hover { background: #f0f2f5 }
summary > b { flex: 0 0 3.2rem; text-transform: uppercase; font-size: .86em; line-height: 1.7 }
summary > strong { flex: 1; font-weight: 500; overflow-wrap: anywhere }
summary > span { max-width: 45%; text-align: right; overflow-wrap: anywhere }
details { break-inside: avoid; break-after: avoid }
.folded { margin: 0 0 1.2rem 1.1rem }
.folded h3 { font-size: .93rem; margin-top: .7rem }
.listing { font: .82em/1.4 ui-monospace, monospace; background: #f6f8fa; padding: .2rem .7rem .6rem; print-color-adjust: exact; -webkit-print-color-adjust: exact }
.listing h4 { margin: .5rem 0 0; break-after: avoid }
.listing div, .listing mark { display: block; white-space: pre-wrap; overflow-wrap: anywhere; padding-left: .8rem; border-left: 4px solid transparent }
.listing .offending { background: #ffd7d5; border-color: #b3151f; font-weight: bold }
.listing .original { background: #dbeafe; border-color: #1f5fbf }
.listing mark::after { font: italic 1em system-ui, sans-serif; margin-left: 1em; white-space: nowrap }
.offending::after { content: '← deviates here' } .original::after { content: '← the system was given this' }
@media screen { details:not([open]) + .folded, .print-only { display: none } }
.print-only { break-after: page; font-size: .86em } .print-only td { min-width: 0; padding: .15rem .4rem; overflow-wrap: break-word }
@page { margin: 15mm }
@media print { body { font-size: 9.5pt; margin: 0; max-width: none } summary::before { display: none } summary > strong { font-weight: bold } }`;
