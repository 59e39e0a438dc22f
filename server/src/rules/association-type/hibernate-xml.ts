import { capitalize } from '../../languages/editing/names';
import { getText, locateTag } from '../../languages/xml/elements';
import type { XmlElement } from '../../languages/xml/elements';
import {
  findCollectionShape,
  findEntityTarget,
  findHbmElement,
  isAtLeast,
  isEnd,
  isJdkType,
} from '../../orms/hibernate/api';
import type { Attribute, HibernateEnd } from '../../orms/hibernate/api';
import type { DiagnosticMessage } from '../rule';
import { createMappingCheck, getName, hibernateRefuses } from '../support/hibernate';
import type { Scope } from '../support/hibernate';

/** The interface of the collection that Hibernate makes for each element. */
const INTERFACES: Readonly<Partial<Record<string, string>>> = {
  set: 'Set',
  bag: 'List',
  idbag: 'List',
  list: 'List',
  map: 'Map',
};

export const hibernateXml = createMappingCheck({
  onAttribute(attribute, scope) {
    const element = findHbmElement(attribute, scope.sources);
    if (!element) return undefined;
    const mismatch =
      checkCollection(attribute, element, scope) ??
      (isEnd(attribute) ? checkTarget(attribute, element, scope) : undefined);
    return mismatch && { ...mismatch, location: locateTag(element) };
  },
});

function checkCollection(attribute: Attribute, element: XmlElement, scope: Scope): DiagnosticMessage | undefined {
  const { type } = attribute;
  const made = INTERFACES[element.name];
  if (!made || getText(element, 'collection-type')) return undefined;
  const declared = `${getName(attribute, scope)} is of type ${type.simpleName}`;
  const shape = findCollectionShape(type);
  if (!shape) {
    const isEntity =
      isEnd(attribute) &&
      type.qualifiedName !== undefined &&
      type.qualifiedName === attribute.targetType?.qualifiedName;
    const reason = `a <${element.name}> needs a collection, but ${declared}. Use <many-to-one>, or declare it as ${made}.`;
    return isEntity ? hibernateRefuses(scope.project, reason) : undefined;
  }
  const isSorted = (getText(element, 'sort') ?? 'unsorted') !== 'unsorted';
  const fitting = [made, isSorted && `Sorted${made}`, made !== 'Map' && 'Collection'];
  if (shape === 'array' || fitting.includes(type.simpleName)) return undefined;
  const isOtherShape = shape !== 'collection' && capitalize(shape) !== made;
  const otherwise = isOtherShape
    ? `, or map it as a <${shape === 'list' ? 'bag' : shape}>`
    : type.simpleName === `Sorted${made}`
      ? ', or add sort="natural"'
      : '';
  return {
    severity: 'error',
    message: `Saving and loading fail, because Hibernate keeps a <${element.name}> in a ${made} of its own, and ${declared}. Declare it as ${made}${otherwise}.`,
  };
}

function checkTarget(end: HibernateEnd, element: XmlElement, scope: Scope): DiagnosticMessage | undefined {
  const { type, elementType, target, targetMismatch } = end;
  const name = getName(end, scope);
  const holdsValue =
    !end.collection && isJdkType(type) && !/^(Object|Serializable|Comparable|Map)$/.test(type.simpleName);
  // target-not-entity reports a class without a mapping.
  const holdsOther =
    targetMismatch?.isSuperclass === false &&
    elementType?.source?.kind === 'class' &&
    findEntityTarget(end, scope.context);
  if (!holdsValue && !holdsOther) return undefined;
  const reason = holdsValue
    ? `a <${element.name}> holds one entity, but ${name} is of type ${type.simpleName}. ${findCollectionShape(type) ? 'Use a <set> or a <bag>.' : "Declare it with the entity's class."}`
    : `class names ${target.name}, but ${name} is declared with ${elementType?.simpleName}. Correct one of them.`;
  return isAtLeast(scope.project, 7, 4)
    ? hibernateRefuses(scope.project, reason)
    : { severity: 'error', message: `Saving fails, because ${reason}` };
}
