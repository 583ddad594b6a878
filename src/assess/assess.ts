import { valuesOf, type Design } from '../design/design.js';
import { TOOL } from '../runtime/installation.js';
import { clauseFiles } from '../library/clause-files.js';
import { SHIP, type Header } from '../library/header.js';
import { fingerprintOf, sha256 } from '../record/fingerprint.js';
import { RECORD_FORMAT, type AssessmentRecord, type Particular, type Verdict } from '../record/record.js';
import { gatherGaps } from '../record/not-checked.js';
import { countOutcomes, type Outcome } from '../record/result.js';
import { assessElements, withElements } from '../fe-checks/elements.js';
import { recordClause } from './clause-record.js';
import { withChapters } from '../coverage/chapters.js';
import { coverageOf, coveredTopics, packsUsed } from '../coverage/coverage.js';
import { unmetDemands } from '../coverage/demands.js';
import { outOfScope } from '../coverage/out-of-scope.js';
import { SubjectTree } from '../engine/subject-tree.js';
import { chainsOf } from './chains.js';
import { drawnSections } from './drawn-sections.js';
import { workMembers } from './results.js';
import { untestedMembers } from '../coverage/untested-members.js';
import { newerSourceWarnings, submissionWarnings } from '../coverage/warnings.js';

/** Works every clause that the design's society, ship type and members select. */
export function assess(design: Design): AssessmentRecord {
  const record = assessUnsealed(design);
  return { ...record, fingerprint: fingerprintOf(record) };
}

/** The same with the fingerprint left blank, since hashing a large record is slow. */
export function assessUnsealed(design: Design): AssessmentRecord {
  return recordOf(design, false);
}

/**
 * For a summary. Every case is worked and judged as in `assess`, but what only documents print is left out: the
 * working of results that do not fail, the lists of cases, plots, drawings and hashes.
 */
export function assessInBrief(design: Design): AssessmentRecord {
  return recordOf(design, true);
}

function recordOf(given: Design, isBrief: boolean): AssessmentRecord {
  const design = withElements(given);
  const models = assessElements(design);
  const elements = models.map(({ summary }) => summary);
  const { library } = design.catalogue;
  const topics = coveredTopics(design);
  const tree = new SubjectTree(design, isBrief);
  const { results: byClause, gaps } = workMembers(design, tree, topics);
  const chains = chainsOf(byClause, tree);
  const byHeader = inReadingOrder(design).flatMap((header) => {
    const results = byClause.get(header.id) ?? [];
    return results.length > 0 ? { header, results } : [];
  });
  const results = byHeader.flatMap((clause) => clause.results);
  const counts = countOutcomes(results);
  const coverage = coverageOf(design, topics, results);
  const used = byHeader.map(({ header }) => header);
  const packs = packsUsed(design, used);
  const unmet = unmetDemands(design, coverage, tree);

  const record: AssessmentRecord = {
    format: RECORD_FORMAT,
    tool: { ...TOOL },
    fingerprint: '',
    verdict: verdictOf(counts, coverage.empty_topics.length + elements.flatMap(({ gaps }) => gaps).length),
    counts,
    not_checked: gatherGaps([
      ...gaps,
      ...untestedMembers(design, results),
      ...outOfScope(design, topics),
      ...unmet.map(({ gap }) => ({ member: SHIP, gap })),
    ]),
    warnings: [
      ...models.flatMap(({ warnings }) => warnings),
      ...submissionWarnings(design, packs, coverage, unmet, tree),
      ...newerSourceWarnings(used, design.ship),
    ],
    ship: design.ship,
    society_name: library.packs.find(({ society }) => society === design.ship.society)?.society_name,
    particulars: particularsOf(design),
    document: design.document,
    packs,
    coverage,
    sources: isBrief ? { design: [], rules: [] } : sourcesOf(design, used),
    members: design.members.map(({ record, inputs }) => ({ ...record, inputs: valuesOf(inputs) })),
    clauses: byHeader.map((clause) =>
      recordClause(library.clause(clause.header.id), design.ship, clause.results, tree),
    ),
    results,
    chains: chains.length > 0 ? chains : undefined,
    sections: design.hulls?.length && !isBrief ? drawnSections(design, tree) : undefined,
    elements: elements.length > 0 ? elements : undefined,
  };
  return { ...record, coverage: withChapters(record, design) };
}

/** Topic by topic as the rules have them, with a load before the scantlings that it sets. */
function inReadingOrder({ catalogue }: Design): Header[] {
  const ordered = catalogue.library.withSuppliers(catalogue.headers);
  const topics = [...new Set(ordered.map(({ topic }) => topic))];
  return ordered.toSorted((a, b) => topics.indexOf(a.topic) - topics.indexOf(b.topic));
}

function sourcesOf({ sources, catalogue }: Design, used: Header[]): AssessmentRecord['sources'] {
  const rules = clauseFiles(catalogue.library.withSuppliers(used));
  return {
    design: sources.map(({ name, bytes }) => ({ name, sha256: sha256(bytes) })),
    rules: [...rules].map(([name, text]) => ({ name, sha256: sha256(text) })),
  };
}

function verdictOf(counts: Record<Outcome, number>, gaps: number): Verdict {
  if (counts.fail > 0) return 'fail';
  if (counts.incomplete + counts['out-of-range'] + gaps > 0) return 'incomplete';
  return counts.pass > 0 ? 'pass' : 'unchecked';
}

function particularsOf({ catalogue, particulars }: Design): Particular[] {
  return [...catalogue.shipInputs()].flatMap(([name, [symbol]]) => {
    const given = particulars.get(name);
    return given && symbol ? { name, tex: symbol.tex, means: symbol.means, unit: symbol.unit, ...given } : [];
  });
}
