import { factsOf } from './fact.js';

export const SECTION_FACTS = {
  ...factsOf('', ({ drawn }) => drawn, {
    drawn: ['Whether the member is drawn', '', () => true],
    kind: ['Kind of the member', '', ({ kind }) => kind],
  }),
  // Each y is the distance from the centreline, whichever side is worked.
  ...factsOf(
    'section.',
    ({ hull }) => hull,
    {
      x: ['Position of the cross-section', 'm', ({ rows }) => rows.section.x],
      span: ['Spacing of the floors and web frames', 'm', ({ rows }) => rows.section.span],
      breadth: ['Greatest breadth of the shell', 'm', ({ landmarks }) => landmarks.breadth],
      breadth_at: ['Breadth of the shell at a height', 'm', ({ landmarks }, _, z) => landmarks.breadthAt(z)],
      z_deck: ['Height of the strength deck at side', 'm', ({ landmarks }) => landmarks.deck[1]],
      y_deck: ['Half breadth of the strength deck', 'm', ({ landmarks }) => landmarks.deck[0]],
      y_hatch: [
        'Inboard edge of the strength deck; zero with no hatch',
        'm',
        ({ landmarks }) => landmarks.hatch?.[0],
      ],
      z_top: [
        'Height of the point that gives the lever of the deck',
        'm',
        (_, at) => at.girder('gross')?.bending.top[1],
      ],
      y_top: [
        'Distance of that point from the centreline',
        'm',
        (_, at) => Math.abs(at.girder('gross')?.bending.top[0] ?? NaN),
      ],
      z_max: ['Height of the highest plating', 'm', ({ landmarks }) => landmarks.box[3]],
      z_inner_bottom: [
        'Height of the inner bottom, nearest the centreline',
        'm',
        ({ landmarks }) => landmarks.innerBottom,
      ],
      double_side: [
        'Whether a bulkhead stands off the centreline at half the depth',
        '',
        ({ landmarks }) => landmarks.sideWidth !== undefined,
      ],
      side_width: ['Distance from the shell to that bulkhead', 'm', ({ landmarks }) => landmarks.sideWidth],
      bulkheads: [
        'Number of longitudinal bulkheads at half the depth, inner hulls included',
        '',
        ({ landmarks }) => landmarks.bulkheads.length,
      ],
    },
    ({ id }) => [id],
  ),
};
