// The plain way to print formulas with a browser. Run as a process of its own: node mathjax-svg.js OUTPUT.pdf BROWSER
import { liteAdaptor } from 'mathjax-full/js/adaptors/liteAdaptor.js';
import { HTMLDocument } from 'mathjax-full/js/handlers/html/HTMLDocument.js';
import { TeX } from 'mathjax-full/js/input/tex.js';
import { SVG } from 'mathjax-full/js/output/svg.js';
import puppeteer from 'puppeteer-core';
import { CHECKS } from './checks.js';

const adaptor = liteAdaptor();
const mathjax = new HTMLDocument('', adaptor, { InputJax: new TeX(), OutputJax: new SVG() });
const svg = (tex, display = false) => adaptor.outerHTML(mathjax.convert(tex, { display }));
const row = (cells) => `<tr><td>${cells.join('<td>')}`;
const worked = ({ id, location, inputs, tex, area, utilisation }) =>
  `<h3>${id}, ${location}</h3><table>${inputs.map(([symbol, ...rest]) => row([svg(symbol), ...rest])).join('')}</table><p>${svg(tex, true)}</p>` +
  `<table>${row(['Sectional area', svg('A_{off} \\ge A_{req}'), '140 cm²', `${area} cm²`, utilisation, 'PASS'])}</table>`;

const [path, executablePath] = process.argv.slice(2);
const args = [
  '--disable-gpu',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
const browser = await puppeteer.launch({
  executablePath,
  headless: 'shell',
  pipe: true,
  protocolTimeout: 0,
  args,
});
try {
  const page = await browser.newPage();
  await page.setContent(CHECKS.map(worked).join(''), { timeout: 0 });
  await page.pdf({ path, format: 'a4', tagged: false, timeout: 0 });
} finally {
  await browser.close();
}
