import { getEntity } from '../model/association';
import type { AssociationEnd, Entity, EntityId } from '../model/entity';
import { SEVERITIES } from '../model/finding';
import type { Finding } from '../model/finding';
import { uniqueBy } from '../model/lists';
import { isSamePlace } from '../model/location';
import type { FilePath, Location } from '../model/location';
import type { Check, Report, Rule } from '../rules/rule';
import { isSpecFile } from '../languages/typescript/typescript-language';
import { reportUnreadableFile } from './file-problems';
import type { OrmIndex } from './orm-index';
import { getErrorMessage } from './parsed-sources';
import { isSuppressed } from './suppressions';

export interface FixableFinding extends Finding, Pick<Report, 'fixes'> {
  /** The entity that was being checked. */
  readonly origin?: EntityId;
  /** The association or entity marker that it is about. A suppression above it covers all of its lines. */
  readonly declaration?: Location;
}

export interface RuleSettings {
  /** Whether the configuration of the file names the rule. */
  isNamed(rule: string, file: FilePath): boolean;
  isReported(file: FilePath): boolean;
  isTestCode(file: FilePath): boolean;
}

/** A report, with the entity and the end that it is about. */
interface RuleMatch {
  readonly report: Report;
  readonly entity?: Entity;
  readonly end?: AssociationEnd;
}

/** A rule with its check for one ORM. */
interface OrmRule {
  readonly rule: Rule;
  readonly check: Check;
}

/** Runs one ORM's rules on a file. It leaves out advice, repeats of one fault, and what a comment suppresses. */
export class RuleRunner {
  private readonly rules: readonly OrmRule[];
  private readonly fileRules: readonly OrmRule[];
  private readonly codeRules: readonly OrmRule[];

  constructor(
    rules: readonly Rule[],
    private readonly index: OrmIndex,
    private readonly settings: RuleSettings,
  ) {
    this.rules = rules.flatMap((rule) => {
      const check = rule.checks[index.orm.id];
      return check ? { rule, check } : [];
    });
    this.fileRules = this.rules.filter(({ check }) => check.checkFile);
    this.codeRules = this.rules.filter(({ check }) => check.checkCode);
  }

  /** The checks of mappings. */
  run(file: FilePath): FixableFinding[] {
    const { index } = this;
    const entities = index.indexedIn(file);
    return this.collect(file, entities.length > 0 ? this.rules : this.fileRules, ({ rule, check }) => {
      const matches = toMatches(check.checkFile?.(file, index));
      for (const entity of entities) matches.push(...this.checkEntity(entity, rule));
      return matches.length > 0 ? matches.flatMap((match) => this.applyDefaults(match, rule) ?? []) : matches;
    });
  }

  /** The checks of function bodies. */
  runCode(file: FilePath): FixableFinding[] {
    return this.collect(file, this.codeRules, ({ rule, check }) => {
      const isNamed = this.settings.isNamed(rule.id, file);
      // Once named, such a rule reports the mapping, whatever the code does.
      if (rule.isAdvice && isNamed) return [];
      return toMatches(check.checkCode?.(file, this.index)).filter(({ report }) =>
        isNamed ? !report.confirmsAdvice : !report.isAdvice,
      );
    });
  }

  /** What the rules know about the end, and do not report. */
  listAdvice(end: AssociationEnd): FixableFinding[] {
    const entity = getEntity(end, this.index);
    const findings = this.collect(end.location.file, this.rules, ({ rule }) =>
      this.checkEntity(entity, rule).filter(
        (match) =>
          match.end?.property === end.property &&
          isAdvice(match.report, rule) &&
          !this.settings.isNamed(rule.id, match.report.location.file),
      ),
    );
    // A rule that fails is reported by `run`.
    return findings.filter(({ origin }) => origin);
  }

  private collect(
    file: FilePath,
    rules: readonly OrmRule[],
    findMatches: (rule: OrmRule) => readonly RuleMatch[],
  ): FixableFinding[] {
    const findings: FixableFinding[] = [];
    for (const each of rules) {
      const { rule } = each;
      try {
        for (const match of findMatches(each))
          if (!this.isTolerated(match.report, rule, file)) findings.push(...this.accept(match, rule));
      } catch (error) {
        findings.push(reportUnreadableFile(file, `it failed (${getErrorMessage(error)})`, `The rule ${rule.id}`));
      }
    }
    return findings;
  }

  /** Tests are often careless on purpose, so only errors show there until the configuration names the rule. */
  private isTolerated({ severity, location, preventsStart }: Report, rule: Rule, checked: FilePath): boolean {
    const { settings } = this;
    const isInTest = settings.isTestCode(checked) || settings.isTestCode(location.file);
    if (!isInTest || settings.isNamed(rule.id, location.file)) return false;
    // A spec may declare an entity only for its type, and never give it to the ORM.
    const isNeverStarted =
      preventsStart &&
      isSpecFile(location.file) &&
      !/\b(entities|forFeature)\b/.test(this.index.sources.text(location.file) ?? '');
    return isNeverStarted || (severity ?? rule.severity) !== 'error';
  }

  private checkEntity(entity: Entity, rule: Rule): RuleMatch[] {
    const { checkEntity, checkEnd } = rule.checks[this.index.orm.id] ?? {};
    const matches: RuleMatch[] = [];
    const take = (reports: Iterable<Report>, checked?: AssociationEnd): void => {
      for (const report of reports) {
        const end = entity.ends.find(({ property }) => property === report.subject?.property) ?? checked;
        matches.push({ report, entity, end });
      }
    };
    if (checkEntity) take(checkEntity(entity, this.index, rule));
    if (checkEnd && (entity.role === 'entity' || entity.role === 'view'))
      for (const end of entity.ends) take(checkEnd(end, this.index), end);
    return matches;
  }

  /** The match as it shows while the configuration does not name its rule. */
  private applyDefaults(match: RuleMatch, rule: Rule): RuleMatch | undefined {
    const { report, end } = match;
    if (this.settings.isNamed(rule.id, report.location.file)) return match;
    if (isAdvice(report, rule)) return undefined;
    if (!rule.isMutual || !end) return match;
    const repeats = this.findRepeats(report, end, rule);
    const takesPrecedence = (repeat: Required<RuleMatch>): boolean => {
      const difference = rankGravity(repeat.report, rule) - rankGravity(report, rule);
      return difference === 0 ? comesBefore(repeat.end.location, end.location) : difference < 0;
    };
    if (repeats.some(takesPrecedence)) return undefined;
    if (repeats.length === 0) return match;
    const fixes: Report['fixes'] = () =>
      uniqueBy(
        [match, ...repeats].flatMap((each) => each.report.fixes?.() ?? []),
        (fix) => fix?.title ?? '',
      );
    return { ...match, report: { ...report, fixes } };
  }

  /** The reports of the same fault at the related ends. */
  private findRepeats({ related = [] }: Report, end: AssociationEnd, rule: Rule): Required<RuleMatch>[] {
    const { index } = this;
    return related.flatMap(({ location }) =>
      [...index.indexedIn(location.file), ...index.findSubclasses(location.file)]
        .filter(({ ends }) => ends.some((other) => isSamePlace(other.location, location)))
        .flatMap((entity) =>
          this.checkEntity(entity, rule).flatMap(({ report, end: other }) =>
            other &&
            isSamePlace(other.location, location) &&
            report.related?.some((back) => isSamePlace(back.location, end.location)) &&
            !isAdvice(report, rule) &&
            this.settings.isReported(report.location.file)
              ? { report, entity, end: other }
              : [],
          ),
        ),
    );
  }

  private accept({ report, entity: checked, end }: RuleMatch, rule: Rule): FixableFinding[] {
    const { location, message, severity = rule.severity, related = [], fixes, subject, preventsStart } = report;
    const declaration = end?.declaration ?? checked?.marker;
    const text = this.index.sources.text(location.file) ?? '';
    const offsets = declaration?.file === location.file ? [location.start, declaration.start] : [location.start];
    if (isSuppressed(rule.id, text, offsets)) return [];
    const { entity, property } = subject ?? { entity: checked?.name ?? null, property: end?.property ?? null };
    return [
      {
        rule: rule.id,
        severity,
        location,
        entity,
        property,
        message,
        related,
        preventsStart,
        fixes,
        origin: checked?.id,
        declaration,
      },
    ];
  }
}

function toMatches(reports: Iterable<Report> = []): RuleMatch[] {
  return [...reports].map((report) => ({ report }));
}

function isAdvice(report: Report, rule: Rule): boolean {
  return report.isAdvice ?? rule.isAdvice ?? report.severity === 'hint';
}

/** The gravest is the lowest. */
function rankGravity({ severity, preventsStart }: Report, rule: Rule): number {
  return preventsStart ? -1 : SEVERITIES.indexOf(severity ?? rule.severity);
}

function comesBefore(first: Location, second: Location): boolean {
  return first.file === second.file ? first.start < second.start : first.file < second.file;
}
