import { uniqueBy } from '../../../../model/lists';
import { capitalize } from '../../../../languages/editing/names';
import type { Site } from '../../../../flow/events';
import { isSameProperty } from '../../../../flow/values';
import type { HibernateEnd, HibernateMappings } from '../../mapping/types';
import { listHelpers } from '../helpers';
import { isTestFile } from '../../config/xml-mappings';
import type { MethodTrace } from './context';
import { listTraces } from './traces';

/** Whether some code goes through the elements of `end` and sets their `owner`, as a service may before it saves. */
export function isLinkedAfterwards(end: HibernateEnd, owner: HibernateEnd, mappings: HibernateMappings): boolean {
  return mappings
    .listFilesMentioning(`set${capitalize(owner.property)}`)
    .filter((file) => !isTestFile(file))
    .flatMap((file) => listTraces(file, mappings))
    .flatMap(({ links }) => links)
    .some(
      ({ holder: { reachedBy }, end: linked, item }) =>
        isSameProperty(linked, owner) && reachedBy?.holder === item && isSameProperty(reachedBy.end, end),
    );
}

/** The places outside the entities that change `end` and leave `other` alone, and so write only while `end` owns. */
export function findOneSidedWrites(end: HibernateEnd, other: HibernateEnd, mappings: HibernateMappings): Site[] {
  const name = capitalize(end.property);
  const helpers = listHelpers(end, mappings, other).map(({ method }) => method.member.name);
  const words = new Set([end.property, `get${name}`, `set${name}`, ...helpers]);
  const files = new Set([...words].flatMap((word) => mappings.listFilesMentioning(word)));
  const listChanges = ({ links, unlinks, replacements }: MethodTrace, side: HibernateEnd): Site[] =>
    [...links, ...unlinks, ...replacements].flatMap((event) => (isSameProperty(event.end, side) ? event.site : []));
  const sites = [...files]
    .filter((file) => !isTestFile(file))
    .flatMap((file) => listTraces(file, mappings))
    .flatMap((trace) => (listChanges(trace, other).length > 0 ? [] : listChanges(trace, end)))
    .filter(({ function: { owner } }) => !owner || !mappings.entity(owner.id));
  return uniqueBy(sites, ({ function: { location } }) => `${location.file} ${location.start}`);
}
