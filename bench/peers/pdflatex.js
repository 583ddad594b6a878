import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seconds } from '../measure.js';
import { CHECKS } from './checks.js';

const worked = ({ id, location, inputs, tex, area, utilisation }) => String.raw`\section{${id}, ${location}}
\begin{tabular}{rll}${inputs.map(([symbol, value, origin]) => `$${symbol} =$ & ${value} & ${origin}`).join(' \\\\ ')}\end{tabular}
\[ ${tex} \]
\begin{tabular}{llllll}\hline Criterion & & Offered & Required & Utilisation & Outcome \\ \hline
Sectional area & $A_{off} \ge A_{req}$ & 140 cm$^2$ & ${area} cm$^2$ & ${utilisation} & PASS \\ \hline\end{tabular}`;

/** Three passes, with contents and links. */
export async function pdflatexSeconds(folder) {
  const preamble = String.raw`\documentclass[a4paper]{article}\usepackage{hyperref}\begin{document}\tableofcontents`;
  writeFileSync(
    join(folder, 'pdflatex.tex'),
    [preamble, ...CHECKS.map(worked), '\\end{document}'].join('\n'),
  );
  let total = 0;
  for (let pass = 0; pass < 3; pass++)
    total += await seconds(['pdflatex', '-interaction=batchmode', 'pdflatex.tex'], { cwd: folder });
  return total;
}
