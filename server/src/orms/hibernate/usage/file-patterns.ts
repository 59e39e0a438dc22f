import type { FilePath } from '../../../model/location';
import { getBaseName } from '../../../languages/directories';
import { withoutComments } from '../../../languages/java/language';
import { listFilesNamedAfter } from '../../../languages/jvm';
import type { HibernateMappings } from '../mapping/types';
import { BULK_DELETES, PANACHE_SAVES, REMOVES, SESSION_SAVES, SPRING_SAVES } from './known-calls';
import { OWN_JSON_HANDLING, OWN_SESSION_HANDLING } from './project-search';

const WRITES = [...SESSION_SAVES.keys(), ...SPRING_SAVES, ...PANACHE_SAVES, ...REMOVES, ...BULK_DELETES];
const FRAMEWORK =
  '@(?:\\w*Controller|Service|Component|Scheduled|Async|Transactional)\\b|Repository|EntityManager|Session';

/** Files that may use entities, call code that does, or change how a framework treats them. */
export const USAGE_PATTERN = new RegExp(
  `(?:\\.|::)\\s*(?:get[A-Z]|set[A-Z]|add|put|find|list|${WRITES.join('|')})|${[FRAMEWORK, ...OWN_SESSION_HANDLING, ...OWN_JSON_HANDLING].join('|')}`,
);

const CLASS_NAME = /\b\p{Lu}[\p{ID_Continue}$]*/gu;
const ENTRY_POINT = /@(?:Scheduled|Async|(?:Rest)?Controller|\w+Listener)\b|Runner\b|\bOncePerRequestFilter\b/;
const SESSION = /\b(?:EntityManager|JPAQueryFactory|Session(?:Factory)?|Panache\w+)\b/;
const ENTITY_OR_REPOSITORY =
  /@(?:\w+\.persistence\.)?Entity\b|\b(?:extends|implements)\s[^{;]*Repository|\binterface\s+\w+\s*(?:extends|:)\s*\w+</;

/** Code that gets by without the name of an entity's type. */
const INFERS_TYPES = /->|::|\bvar\b|\)\s*\.get[A-Z]/;

/** A closer look at the text of a file, which spares many from being parsed and traced. */
export function mayUseEntities(file: FilePath, mappings: HibernateMappings): boolean {
  const text = mappings.sources.text(file) ?? '';
  if (SESSION.test(text) || ENTRY_POINT.test(text) || namesEntity(file, mappings)) return true;
  return INFERS_TYPES.test(text) && listNamedFiles(text, mappings).some((other) => namesEntity(other, mappings));
}

/** Whether the file declares or names an entity or a repository. */
function namesEntity(file: FilePath, mappings: HibernateMappings): boolean {
  const { sources } = mappings;
  // A class that XML maps has nothing in its text to show that.
  const isDeclaredIn = (other: FilePath): boolean =>
    sources.cache.get(
      'declares entity or repository',
      other,
      () =>
        ENTITY_OR_REPOSITORY.test(sources.text(other) ?? '') ||
        mappings.entitiesWithKey(getBaseName(other).replace(/\.\w+$/, '')).length > 0,
    );
  return sources.cache.get(
    'names entity',
    file,
    () => isDeclaredIn(file) || listNamedFiles(sources.text(file) ?? '', mappings).some(isDeclaredIn),
  );
}

function listNamedFiles(text: string, { sources }: HibernateMappings): FilePath[] {
  return [...new Set(withoutComments(text).match(CLASS_NAME))].flatMap((name) => listFilesNamedAfter(name, sources));
}
