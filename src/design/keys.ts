/** One of the design format's own keys, as the schema and the starters explain it. */
export interface Key {
  means: string;
  type?: 'date' | 'switch';
  required?: true;
}

/** A yard's pack may be older than these keys, and then an input of the same name is its own. */
export const TOLERANCE_KEYS: Record<string, Key> = {
  thickness_tolerance: { means: 'How far a gauged thickness may be under the drawing, in mm. Default: 0.3' },
  size_tolerance: { means: 'The same for a height, breadth or spacing, in mm. Default: 0' },
};

export const SHIP_KEYS: Record<string, Key> = {
  name: { means: "The ship's name", required: true },
  society: { means: 'The classification society whose rules apply', required: true },
  type: { means: 'The ship type. With the society, it selects the rules', required: true },
  contract_date: {
    means: 'Date of the contract for construction. It selects the edition of most clauses',
    type: 'date',
    required: true,
  },
  submission_date: { means: 'Date of this submission. Default: the day of the run', type: 'date' },
  early_application: { means: 'Apply early each amendment that allows it. Default: false', type: 'switch' },
  yard: { means: 'The builder' },
  hull_number: { means: "The yard's hull number" },
  owner: { means: 'The owner' },
  flag: { means: 'The flag state' },
  imo_number: { means: 'The IMO number' },
  notation: { means: 'The class notation' },
  ...TOLERANCE_KEYS,
};

export const DOCUMENT_KEYS: Record<string, Key> = {
  title: { means: 'The title on the cover' },
  number: { means: 'The document number' },
  revision: { means: 'This revision' },
  note: { means: 'A note for the reader' },
  previous: { means: "The evidence archive of the revision before, from this file's folder" },
};

export const SIGNATORIES = ['prepared', 'checked', 'approved'];

export const REVISION_KEYS: Record<string, Key> = {
  revision: { means: 'The revision', required: true },
  date: { means: 'When it was issued', type: 'date' },
  description: { means: 'What changed' },
  by: { means: 'Who made it' },
};

export const ANSWER_KEYS: Record<string, Key> = {
  clause: { means: 'The id of the clause whose reading the society has answered', required: true },
  reading: { means: "Which of the clause's readings, counted from 1, where it has several" },
  answer: { means: 'What the society wrote. It is printed in place of the reading', required: true },
  letter: { means: "The reference of the society's letter", required: true },
  date: { means: 'The date of the letter', type: 'date' },
};

export const TOPIC_KEYS: Record<string, Key> = {
  scope: { means: 'Cover exactly these topics. Default: those that the design has members for' },
  include: { means: 'Cover these topics as well, such as those that need no member' },
};

export const DETAIL_KEYS: Record<string, Key> = {
  id: { means: "The member's own name, used once in the design", required: true },
  kind: { means: 'What it is. This selects its clauses', required: true },
  part_of: { means: 'The id of the member, such as a tank, that holds some of its inputs' },
  location: { means: 'Where it is in the ship' },
  drawing: { means: 'The drawing that shows it' },
  notes: { means: 'Any remark' },
};

export const FE_KEYS = {
  file: {
    id: { means: 'A short name for the model', required: true },
    file: {
      means: "A Nastran .f06 or a CSV file of element stresses, from this file's folder",
      required: true,
    },
    stress_unit: { means: "The model's unit of stress, such as N/mm2 or Pa", required: true },
    encoding: { means: "The CSV file's encoding, where it cannot be told" },
  },
  group: {
    name: { means: 'The structural group', required: true },
    elements: { means: 'Its elements, as 101-180, 205', required: true },
    kind: { means: 'The kind of its elements. This selects their clause' },
    count: { means: 'How many elements the file should hold of it' },
    drawing: { means: 'The drawing that shows it' },
    exclude: { means: 'Why it is not assessed' },
  },
  loadCase: {
    subcase: { means: 'The subcase in the file', required: true },
    name: { means: 'The load case' },
    exclude: { means: 'Why it is not assessed' },
  },
  detail: { element: { means: 'The element that these inputs are for', required: true } },
} satisfies Record<string, Record<string, Key>>;

export const SHEETS = {
  ship: 'Ship',
  document: 'Document',
  revisions: 'Revisions',
  answers: 'Answers',
  about: 'About',
};

/** How the id of each member that `init` invents begins. */
export const SAMPLE_PREFIX = 'SAMPLE-';
