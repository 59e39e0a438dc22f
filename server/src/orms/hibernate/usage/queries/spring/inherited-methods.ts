// The reads that every repository has, as SimpleJpaRepository runs them.
import { refuse } from '../../../../../languages/editing/refusal';
import type { ClassEditor } from '../../../../../languages/java/edits/class-editor';
import type { HibernateEntity, HibernateMappings } from '../../../mapping/types';
import { createCall } from '../../../planner/hql/query';
import { listIdAttributes } from '../../../schema/keys';
import type { FoundQuery } from '../sites';
import { applyToDerived } from './arguments';
import type { ArgumentKind, Invocation } from './arguments';
import type { DerivedName } from './method-names';
import type { Repository } from './repositories';

const READS = /^(findAll|findAllById|findById|findByIdOrNull|findOne|existsById|exists|count)$/;
/** These run no select that a name describes. */
const OTHERS = /^(getById|getOne|getReferenceById|deleteById|deleteAllById|deleteAllByIdInBatch|findBy)$/;

export function isInherited(name: string): boolean {
  return READS.test(name) || OTHERS.test(name);
}

export function readInheritedMethod(
  name: string,
  entity: HibernateEntity,
  invocation: Invocation,
  mappings: HibernateMappings,
): FoundQuery | undefined {
  if (!READS.test(name)) return undefined;
  const kinds = invocation.parameters.map(({ kind }) => kind);
  const isFiltered = kinds.includes('filter');
  // Before Spring Data 2, `findOne` took an id.
  if (name.startsWith('findById') || (name === 'findOne' && !isFiltered))
    return { read: { entity, isSingle: true, notes: [] } };
  const ids = listIdAttributes(entity).map((attribute) => ({ steps: [attribute], operator: '= ?' }));
  const byIds = ids.length === 1 ? ids.map((id) => ({ ...id, operator: 'in (?)' })) : ids;
  const derived: DerivedName = {
    verb: name === 'count' || name === 'existsById' ? 'count' : name === 'exists' ? 'exists' : 'find',
    conditions: name === 'existsById' ? [ids] : name === 'findAllById' ? [byIds] : [],
    limit: name === 'findOne' ? 2 : undefined,
    order: [],
  };
  const container = !name.startsWith('findAll') ? undefined : kinds.includes('pageable') ? 'Page' : 'List';
  const found = applyToDerived(derived, entity, undefined, { ...invocation, container }, mappings);
  const { read } = found;
  const countsRows = derived.verb === 'count' && !isFiltered;
  const select = read.select && countsRows ? { ...read.select, selections: [createCall('count', '*')] } : read.select;
  return { ...found, read: { ...read, select, isSingle: !container } };
}

/** The declaration with which a repository overrides one of them. */
export function printSignature(
  name: string,
  kinds: readonly (ArgumentKind | 'specification')[],
  { entity, idType }: Repository,
  editor: ClassEditor,
): string {
  const stored = editor.getName(entity?.qualifiedName ?? refuse());
  const printId = (): string => editor.typeText(idType ?? refuse());
  const list = (): string => `${editor.getName('java.util.List')}<${stored}>`;
  const getDomain = (simpleName: string): string => editor.getName(`org.springframework.data.domain.${simpleName}`);
  const filter = (): string =>
    `${editor.getName('org.springframework.data.jpa.domain.Specification')}<${stored}> specification`;
  switch (`${name}(${kinds.join()})`) {
    case 'findById(value)':
      return `${editor.getName('java.util.Optional')}<${stored}> findById(${printId()} id)`;
    case 'findAllById(value)':
      return `${list()} findAllById(Iterable<${printId()}> ids)`;
    case 'findAll()':
      return `${list()} findAll()`;
    case 'findAll(sort)':
      return `${list()} findAll(${getDomain('Sort')} sort)`;
    case 'findAll(pageable)':
      return `${getDomain('Page')}<${stored}> findAll(${getDomain('Pageable')} pageable)`;
    case 'findAll(specification)':
      return `${list()} findAll(${filter()})`;
    case 'findAll(specification,sort)':
      return `${list()} findAll(${filter()}, ${getDomain('Sort')} sort)`;
    case 'findAll(specification,pageable)':
      return `${getDomain('Page')}<${stored}> findAll(${filter()}, ${getDomain('Pageable')} pageable)`;
    default:
      return refuse();
  }
}
