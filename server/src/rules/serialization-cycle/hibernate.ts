import { getLabel } from '../../model/association';
import { uniqueBy } from '../../model/lists';
import { locate } from '../../model/location';
import { cutJsonCycles, findEndlessResponses, isTestFile, listTraces } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, Method, MethodTrace } from '../../orms/hibernate/api';
import type { Check } from '../rule';
import { referToAssociation } from '../support/hibernate-code';

export const hibernate: Check<HibernateEntity> = {
  *checkCode(file, context) {
    const findTrace = ({ member }: Method): MethodTrace | undefined =>
      listTraces(file, context).find(({ method }) => method.member.start === member.start);
    const responses = isTestFile(file) ? [] : findEndlessResponses(file, findTrace, context);
    const getPair = ({ end, back }: { end: HibernateEnd; back: HibernateEnd }): string =>
      [getLabel(end, context), getLabel(back, context)].sort().join();
    // One fix serves every method that returns the pair.
    for (const first of uniqueBy(responses, getPair)) {
      const { method, end, back } = first;
      const way = first.path.length > 0 ? `, which it reaches through ${first.path.join('.')}` : '';
      const others = responses.filter((other) => other !== first && getPair(other) === getPair(first));
      const { subject, related = [] } = referToAssociation({ end }, context);
      yield {
        subject,
        related: [
          ...related,
          ...(referToAssociation({ end: back }, context).related ?? []),
          ...others.map(({ method: { member } }) => ({
            location: locate(file, member.nameSpan),
            message: `${member.name} returns it too.`,
          })),
        ],
        location: locate(file, method.member.nameSpan),
        // The associations on the way may be empty, and the response then works.
        severity: way ? 'warning' : 'error',
        message: `Jackson goes back and forth between ${getLabel(end, context)} and ${getLabel(back, context)}${way}, so the response of ${method.member.name}() fails once the two are linked. Leave one side out of the JSON.`,
        fixes: () =>
          [back, end].map((side) =>
            cutJsonCycles(
              [first, ...others].reduce<readonly HibernateEnd[]>(
                (cuts, response) => response.completeCuts(cuts),
                [side],
              ),
              context,
            ),
          ),
      };
    }
  },
};
