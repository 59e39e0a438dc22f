import { isOpenInView } from '../../config/open-in-view';
import type { HibernateMappings } from '../../mapping/types';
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
  if (opensSessionsUnseen(mappings)) return undefined;
  if (entry !== 'bean' || session.isOnOtherThread) return 'certain';
  const mayBeInView =
    isOpenInView(entity.project, mappings.sources) !== false && mentionsAny(['Controller', 'RestController'], mappings);
  return mayBeInView || hasCallers(method, mappings) ? undefined : 'assumed';
}
