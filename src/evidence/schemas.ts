import type * as Zod from 'zod';
import { loadParser } from '../precomputed.js';
import { OUTCOMES } from '../record/result.js';

/** The parts of an archive's JSON that are relied on. Anything more is let through, for later releases. */
export function archiveSchemas(): Record<'index' | 'record' | 'checklist', Zod.ZodType> {
  const { z } = loadParser('zod') as typeof Zod;
  const text = z.string();
  const list = (shape: Zod.ZodRawShape): Zod.ZodType => z.array(z.object(shape));
  const value = z.union([z.number(), text, z.array(z.number())]);
  const values = z.record(text, value);
  const standing = { outcome: z.enum(OUTCOMES), utilisation: z.number().nullable(), values };
  const tool = z.object({ name: text, version: text });
  const digests = list({ name: text, sha256: text });
  const date = z.iso.date();
  const comparisons = list({ offered: value, required: value, relation: text, unit: text.optional() });
  return {
    index: z.object({
      format: z.number(),
      tool,
      browser: text,
      design: z.array(z.object({ name: text, path: text })).min(1),
    }),
    checklist: list({
      number: text,
      member: text,
      items: list({ clause: text, block: z.number() }),
      measure: z.object({ name: text, holder: text }).optional(),
    }),
    record: z.object({
      format: z.number(),
      tool,
      fingerprint: text,
      verdict: z.enum(['pass', 'fail', 'incomplete', 'unchecked']),
      counts: z.record(text, z.number()),
      ship: z.object({ name: text, contract_date: date, submission_date: date }),
      document: z.object({ number: text.optional(), revision: text.optional() }),
      particulars: list({ name: text, value, unit: text.optional() }),
      sources: z.object({ design: digests, rules: digests }),
      packs: list({ id: text, clause_count: z.number() }),
      coverage: z.object({ topics: z.array(text) }),
      members: list({ id: text, kind: text, inputs: values }),
      clauses: list({
        id: text,
        title: text,
        reference: text,
        edition: z.object({ id: text }).nullable(),
        symbols: list({ name: text, unit: text.optional(), decimals: z.int().min(0).max(20).optional() }),
        body: list({ type: text }),
      }),
      results: list({
        member: text,
        clause: text,
        edition: text.nullable(),
        ...standing,
        origins: z.record(text, z.object({ kind: text })),
        criteria: list({ label: text, met: z.boolean(), utilisation: standing.utilisation, comparisons }),
        warnings: z.array(text),
        cases: list({ name: text, ...standing }).optional(),
      }),
    }),
  };
}
