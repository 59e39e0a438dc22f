// `BeanUtils.copyProperties`, which calls the target's setter for each getter of the source.
import { capitalize } from '../../../../languages/editing/names';
import type { WrittenType } from '../../../../languages/bodies/body';
import type { ClassCode } from '../../../../languages/bodies/program';
import { getSimpleName } from '../../../../languages/java/imports';
import type { Invocation } from '../../../../flow/orm-model';
import { PLAIN } from '../../../../flow/values';
import type { Value } from '../../../../flow/values';
import type { HibernateEntity } from '../../mapping/types';
import type { CallContext } from './context';

/** Spring's takes the source first, and then names to leave out. That of Apache Commons takes the target first. */
export function copyBeanProperties({ values }: Invocation, { run, program, mappings }: CallContext): Value | undefined {
  const text = mappings.sources.text(run.scope.file) ?? '';
  const isSpring = text.includes('org.springframework.beans.');
  if (isSpring === text.includes('org.apache.commons.beanutils.') || text.includes('hutool')) return undefined;
  const [first, second, ...rest] = values;
  const [source, target] = isSpring ? [first, second] : [second, first];
  const findType = (value: Value): ClassCode | undefined =>
    value.kind === 'instance' ? program.findClass(value.entity.id) : value.kind === 'object' ? value.type : undefined;
  const [from, to] = [source && findType(source), target && findType(target)];
  const ignored = rest.map((value) => (value.kind === 'plain' ? value.text : undefined));
  const entity = [target, source].find((value) => value?.kind === 'instance')?.entity as HibernateEntity | undefined;
  if (!source || !target || !from || !to || !entity || ignored.includes(undefined)) return undefined;
  for (const { property } of entity.attributes) {
    const [getter] = program.findMethods(from, `get${capitalize(property)}`, 0);
    const [setter] = program.findMethods(to, `set${capitalize(property)}`, 1);
    if (!getter || !setter || ignored.includes(property)) continue;
    const type = getter.returnType ?? program.findField(from, property)?.type;
    if (printType(type) === printType(setter.parameters[0]?.type))
      run.invoke(setter, target, [run.invoke(getter, source, [])]);
  }
  return PLAIN;
}

function printType(type: WrittenType | undefined): string {
  return type ? `${getSimpleName(type.name)}<${type.arguments.map(printType).join()}>` : '';
}
