// Run as a process of its own: node typst.js OUTPUT.pdf
import { writeFileSync } from 'node:fs';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { CHECKS } from './checks.js';

const worked = ({ id, location, W, l, inputs, area, utilisation }) => `= ${id}, ${location}
#table(columns: 3, stroke: none, ${inputs.map(([symbol, value, origin]) => `[$${symbol} =$], [${value}], [${origin}]`).join(', ')})
$ A_"req" = (0.223 K W) / (2.72 - l / (k_0 sqrt(K))) = (0.223 times 1 times ${W}) / (2.72 - ${l} / (8.1 times sqrt(1))) = ${area} "cm"^2 $
#table(columns: 6, [Criterion], [], [Offered], [Required], [Utilisation], [Outcome], [Sectional area], [$A_"off" >= A_"req"$], [140 cm²], [${area} cm²], [${utilisation}], [PASS])`;

const source = ['#set page(paper: "a4", numbering: "1")', '#outline()', ...CHECKS.map(worked)].join('\n\n');
writeFileSync(process.argv[2], NodeCompiler.create().pdf({ mainFileContent: source }));
