import { known } from '../model/unknown';
import {
  addMappedSuperclass,
  findAttribute,
  editMember,
  isSameName,
  listBasicColumns,
  moveToMappedMember,
  toPhysicalName,
} from '../orms/hibernate/api';
import type { IgnoredMember } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage, Report } from './rule';
import { referToAttribute, createMappingCheck, describeEntityValue, findEntityInValue } from './support/hibernate';
import type { Scope } from './support/hibernate';
import { warning } from './support/reports';

export const ignoredAnnotation = defineRule({
  id: 'ignored-annotation',
  severity: 'error',
  summary: "An association's annotation stands where Hibernate does not read it.",
  hibernate: createMappingCheck({
    onEntity: (scope) =>
      scope.entity.ignoredMembers.map((member) => ({
        ...referToAttribute(member, scope),
        ...describeIgnoredMember(member, scope),
        location: member.marker.location,
        fixes: offerFixes(member, scope),
      })),
    onAttribute(attribute, scope) {
      const option = attribute.kind === 'basic' ? attribute.features.get('JoinColumn') : undefined;
      if (!option || attribute.kind !== 'basic' || attribute.type.source?.isEntity) return undefined;
      const [column] = listBasicColumns(attribute, scope.entity, scope.context);
      const written = known(attribute.misplacedColumn?.name);
      if (!column || !(attribute.type.source || attribute.type.qualifiedName?.match(/^java\.|^[a-z]+$/)))
        return undefined;
      const isRenamed = written !== undefined && !isSameName(toPhysicalName(written, scope.project), column.name);
      const kept = ['name', 'nullable', 'unique', 'insertable', 'updatable', 'columnDefinition', 'table'];
      return {
        severity: isRenamed && !attribute.column ? 'warning' : 'info',
        isAdvice: !isRenamed,
        message: `Hibernate ignores @JoinColumn on a plain value, so its column is ${column.name} and has no foreign key. Use @Column, or map the entity with @ManyToOne.`,
        location: option.location,
        fixes: () => [
          editMember(
            attribute.column ? 'Remove @JoinColumn' : 'Change @JoinColumn to @Column',
            attribute,
            scope,
            (member) =>
              attribute.column ? member.remove(option.location) : member.rename(option.location, 'Column', kept),
          ),
        ],
      };
    },
  }),
});

function describeIgnoredMember(member: IgnoredMember, scope: Scope): DiagnosticMessage {
  const explanation = getExplanation(member, scope);
  const mapped = findAttribute(member.property, scope.entity);
  const held = mapped && findEntityInValue(mapped);
  if (held) return describeEntityValue(mapped, held, explanation, scope);
  const isLikelyMeant = ['transient', 'redeclared', 'getter-without-field'].includes(member.because);
  return isLikelyMeant
    ? { severity: 'info', message: explanation, isAdvice: member.because === 'getter-without-field' }
    : warning(explanation);
}

function getExplanation({ because, marker, property, declaredBy }: IgnoredMember, { entity }: Scope): string {
  const ignores = `Hibernate ignores ${marker.name} on`;
  switch (because) {
    case 'on-field':
      return `${ignores} this field, because @Id is on a getter, so it reads the getters of ${entity.name}. Move it to the getter, or add @Access(FIELD).`;
    case 'on-getter':
      return `${ignores} this getter, because @Id is on a field, so it reads the fields of ${entity.name}. Move it to the field.`;
    case 'getter-without-field':
      return `${ignores} this getter, because @Id is on a field, so it reads the fields of ${entity.name}, and none is named ${property}. Remove the annotation, or map a field.`;
    case 'not-a-getter':
      return `${ignores} a method that is no getter. Move it to where ${entity.name} has its other annotations.`;
    case 'static':
      return `${ignores} a static member, so ${property} is not stored. Remove static.`;
    case 'transient':
      return `${ignores} a transient member, so ${property} is not stored. Remove one of the two.`;
    case 'redeclared':
      return `${ignores} this member, because a superclass maps ${property} first. Use @AssociationOverride to change that mapping.`;
    case 'unmapped-class':
      return `${ignores} ${property}, so ${entity.name} does not store it. Add @MappedSuperclass to ${declaredBy.replace(/^.*[#.]/, '')}.`;
  }
}

function offerFixes(member: IgnoredMember, scope: Scope): Report['fixes'] {
  const { entity, sources } = scope;
  const readHere = (access: string): ReturnType<typeof editMember> =>
    editMember(`Add @Access(AccessType.${access})`, member, scope, (editor) =>
      editor.add('Access', { value: editor.constant('AccessType', access) }),
    );
  switch (member.because) {
    case 'on-field':
      return () => [moveToMappedMember(member, entity, sources), readHere('FIELD')];
    case 'on-getter':
    case 'not-a-getter':
      return () => [moveToMappedMember(member, entity, sources)];
    case 'unmapped-class':
      return () => [addMappedSuperclass(member.declaredBy, entity, sources)];
    default:
      return undefined;
  }
}
