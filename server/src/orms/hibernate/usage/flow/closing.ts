import { isOpenInView } from '../../config/open-in-view';
import { isTestFile } from '../../config/xml-mappings';
import type { HibernateMappings } from '../../mapping/types';
import type { Method } from '../members';
import { hasCallers, mentionsAny, opensSessionsUnseen } from '../project-search';
import type { HibernateInstance, MethodTrace } from './context';
import { asSession } from './sessions';

/**
 * How sure it is that the session which loaded the instance has ended, where the trace took it to.
 * It is `assumed` for a method without a transaction that nothing in the project calls.
 */
export function judgeClosing(
  { session: handle, entity }: Pick<HibernateInstance, 'session' | 'entity'>,
  { entry, method }: MethodTrace,
  mappings: HibernateMappings,
): 'certain' | 'assumed' | undefined {
  const session = asSession(handle);
  if (!session?.closed) return undefined;
  if (session.origin === 'opened' || session.origin === 'given') return 'certain';
  if (opensSessionsUnseen(mappings) || choosesOwnSettings(method, mappings)) return undefined;
  if (entry !== 'bean' || session.isOnOtherThread) return 'certain';
  const mayBeInView =
    isOpenInView(entity.project, mappings.sources) !== false && mentionsAny(['Controller', 'RestController'], mappings);
  return mayBeInView || hasCallers(method, mappings) ? undefined : 'assumed';
}

/** Such a test may turn on `enable_lazy_load_no_trans`, which the project's active settings do not show. */
function choosesOwnSettings({ owner: { file } }: Method, { sources }: HibernateMappings): boolean {
  return (
    isTestFile(file.file) && /@ActiveProfiles|@TestPropertySource|\bproperties\s*=/.test(sources.text(file.file) ?? '')
  );
}
