import { isDeepStrictEqual } from 'node:util';
import { findAttribute } from '../../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity, XmlFormat } from '../../orms/hibernate/api';
import type { Check, Report, Rule } from '../rule';
import type { HibernateContext } from './hibernate';
import { translateToXml } from './xml-terms';

/** These judge what only annotations and orm.xml can say, or what Hibernate does only when it binds those. Most have a `hibernateXml` check instead. */
const NOT_FOR_HBM: ReadonlySet<string> = new Set([
  'association-type',
  'conflicting-mapping',
  'derived-id-mismatch',
  'ignored-annotation',
  'ignored-option',
  'ineffective-lazy',
  'mismatched-other-side',
  'misplaced-join',
  'missing-association',
  'missing-primary-key',
  'unknown-other-side',
]);

/** What these find at a property is mended in its class. Other findings move to the name in the XML. */
const ABOUT_CODE: ReadonlySet<string> = new Set([
  'collection-initializer',
  'equal-new-elements',
  'missing-no-arg-constructor',
  'missing-setter',
  'recursive-data-class',
  'recursive-object-method',
  'replaced-collection',
]);

/** A property or an entity. */
type Subject = Pick<HibernateEntity, 'xml' | 'location'>;

/** The rule, with its reports on what XML maps put into the terms of that format. */
export function adaptToXml(rule: Rule): Rule {
  const checkXml = rule.hibernateXml?.checkEntity;
  const { hibernate = checkXml && {}, typeorm } = rule.checks;
  // A check that all ORMs share knows no annotations.
  if (!hibernate || hibernate === typeorm) return rule;
  const { checkEnd, checkEntity, checkFile, checkCode } = hibernate as Check<HibernateEntity>;
  function* adapt(reports: Iterable<Report>, findSubject: (report: Report) => Subject | undefined): Iterable<Report> {
    for (const report of reports) {
      const { xml, location } = findSubject(report) ?? {};
      if (!xml) yield report;
      else if (applies(rule.id, xml.format)) {
        const isAtName = isDeepStrictEqual(report.location, location) && !ABOUT_CODE.has(rule.id);
        const message = translateToXml(report.message, xml.format);
        yield { ...report, message, location: (isAtName && xml.name) || report.location };
      }
    }
  }
  const adaptFileCheck = (check: typeof checkFile): typeof checkFile =>
    check && ((file, context) => adapt(check(file, context), (report) => findNamedSubject(report, context)));
  const adapted: Check<HibernateEntity> = {
    ...hibernate,
    checkEnd: checkEnd && ((end: HibernateEnd, context) => adapt(checkEnd(end, context), () => end)),
    checkEntity:
      (checkEntity ?? checkXml) &&
      ((entity, context, metadata) => [
        ...adapt(checkEntity?.(entity, context, metadata) ?? [], (report) => findSubjectIn(entity, report)),
        ...((entity.xml && checkXml?.(entity, context, metadata)) || []),
      ]),
    checkFile: adaptFileCheck(checkFile),
    checkCode: adaptFileCheck(checkCode),
  };
  return { ...rule, checks: { ...rule.checks, hibernate: adapted } };
}

function applies(rule: string, format: XmlFormat): boolean {
  // XML imports no annotations.
  return rule !== 'wrong-namespace' && !(format === 'hbm' && NOT_FOR_HBM.has(rule));
}

function findSubjectIn(entity: HibernateEntity, { subject }: Report): Subject {
  return (subject?.property && findAttribute(subject.property, entity)) || entity;
}

function findNamedSubject(report: Report, context: HibernateContext): Subject | undefined {
  const entity = report.subject && context.entityNamed(report.subject.entity, report.location.file);
  return entity && findSubjectIn(entity, report);
}
