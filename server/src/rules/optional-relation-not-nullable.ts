import { findOtherEnd, getEntity, getLabel } from '../model/association';
import { hasColumns, listTraces, setOption } from '../orms/mikro-orm/api';
import type { MikroEnd } from '../orms/mikro-orm/api';
import { isSameProperty } from '../flow/values';
import { defineRule } from './rule';
import type { Report } from './rule';
import { printOption } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { isUsedByCode, listClientTexts } from './support/typescript-search';

export const optionalRelationNotNullable = defineRule({
  id: 'optional-relation-not-nullable',
  severity: 'warning',
  summary: 'A MikroORM relation is optional in TypeScript, but required in the database.',
  mikroOrm: {
    checkEnd: (end, context) => [reportEnd(end, context) ?? []].flat(),
    /** Code that saves an entity without the relation, where the mapping left the verdict to the code. */
    *checkCode(file, context) {
      for (const { saves, links } of listTraces(file, context).traces) {
        for (const { instance, site } of saves) {
          if (instance.origin !== 'new' || instance.hasEscaped) continue;
          for (const end of instance.entity.ends) {
            const report = reportEnd(end, context);
            if (report?.severity !== 'warning' || !report.isAdvice || instance.filled.has(end.property)) continue;
            const other = findOtherEnd(end, context);
            if (other && links.some((link) => link.item === instance && isSameProperty(link.end, other))) continue;
            const { name } = instance.entity;
            yield {
              ...report,
              isAdvice: false,
              confirmsAdvice: true,
              subject: { entity: name, property: end.property },
              related: [{ location: site.location, message: `This ${name} is saved without it.` }],
            };
          }
        }
      }
    },
  },
});

function reportEnd(end: MikroEnd, context: MikroContext): Report | undefined {
  const isRequired = end.nullable === false && hasColumns(end) && !end.isPrimary;
  const isFilled = end.isInitialized || end.default !== undefined;
  if (!isRequired || isFilled || !end.declaredType?.isOptional) return undefined;
  const entity = getEntity(end, context);
  if (entity.role !== 'entity') return undefined;
  // The `?` often says only that the relation may not be loaded. An explicit `nullable: false` shows that it does.
  const isDeliberate = end.options.has('nullable');
  return {
    location: end.declaredType.location,
    severity: isDeliberate ? 'hint' : 'warning',
    isAdvice: isDeliberate || (listClientTexts(entity, context).length > 0 && isUsedByCode(end, context)),
    message: `${getLabel(end, context)} is optional in TypeScript, but MikroORM makes it NOT NULL, so saving without it throws. Add ${printOption(end, 'nullable')}.`,
    fixes: () => [setOption(end, 'nullable', true, context)],
  };
}
