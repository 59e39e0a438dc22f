import { labelOf } from '../../../model/association';
import { listOf } from '../../../model/wording';
import { hibernate } from '../../../orms/hibernate';
import { counterpartOf } from '../../../orms/hibernate/code/counterpart';
import { classesOf, fieldOf } from '../../../orms/hibernate/code/members';
import { delegationTo, hasObjectMethods, OBJECT_METHODS } from '../../../orms/hibernate/code/object-methods';
import type { Delegation, ObjectMethod } from '../../../orms/hibernate/code/object-methods';
import { excludeFromLombok } from '../../../orms/hibernate/fixes/lombok-exclusion';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../../../orms/hibernate/mapping';
import type { Rule } from '../../rule';

export const recursiveObjectMethod: Rule<HibernateEntity> = {
  id: 'recursive-object-method',
  severity: 'warning',
  summary: 'toString, equals or hashCode follows both sides of an association, without end.',
  orms: [hibernate],
  *checkEnd(end, context) {
    const own = delegationsOf(end, context);
    const other = own.size > 0 ? counterpartOf(end, context) : undefined;
    const field = other && fieldOf(end, context.sources);
    if (!other || !field) return;
    const theirs = delegationsOf(other, context);
    const cycles = [...own].filter(([method]) => theirs.has(method));
    const related = [{ location: other.location, message: `${labelOf(other, context)} leads back.` }];
    const consequence = (methods: readonly ObjectMethod[]): string =>
      `${listOf(methods)} ${methods.length > 1 ? 'follow' : 'follows'} ${labelOf(end, context)}, and ` +
      `${labelOf(other, context)} leads back. Once both sides are set, that ends in a StackOverflowError.`;

    for (const [method, delegation] of cycles) {
      if (!('location' in delegation)) continue;
      yield { location: delegation.location, message: `${consequence([method])} Leave ${end.property} out.`, related };
    }
    const generated = cycles.flatMap(([method, how]) =>
      'generator' in how ? { method, generator: how.generator } : [],
    );
    if (generated.length === 0) return;
    const generators = [...new Set(generated.map(({ generator }) => generator))];
    yield {
      location: end.location,
      message: `Lombok's ${consequence(generated.map(({ method }) => method))} Exclude ${end.property}.`,
      related,
      fixes: () => [excludeFromLombok(field, generators, context.sources)],
    };
  },
};

function delegationsOf(end: HibernateEnd, { sources }: HibernateMappings): Map<ObjectMethod, Delegation> {
  const classes = classesOf(end.entity, sources);
  const mayDelegate = !end.property.includes('.') && end.type.dimensions === 0 && classes.some(hasObjectMethods);
  const field = mayDelegate ? fieldOf(end, sources) : undefined;
  const delegations = new Map<ObjectMethod, Delegation>();
  for (const method of OBJECT_METHODS) {
    const delegation = field && delegationTo(field, method, classes, sources);
    if (delegation) delegations.set(method, delegation);
  }
  return delegations;
}
