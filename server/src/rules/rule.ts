import type { Fix } from '../model/edit';
import type { EndOf, Entity } from '../model/entity';
import type { RelatedLocation, Severity } from '../model/finding';
import type { FilePath, Location } from '../model/location';
import type { UnreadMapping } from '../model/unread';
import type { HibernateEntity } from '../orms/hibernate/api';
import type { MikroEntity } from '../orms/mikro-orm/api';
import type { Mappings, Orm } from '../orms/orm';
import type { TypeOrmEntity } from '../orms/typeorm/api';

export interface RuleContext<E extends Entity = Entity> extends Mappings<E> {
  readonly orm: Orm<E>;
  unreadIn(file: FilePath): readonly UnreadMapping[];
}

/** What the real ORM does about a mistake. */
export interface DiagnosticMessage {
  /** What will happen, with the real names, then what to do. */
  readonly message: string;
  /** Defaults to the rule's severity. */
  readonly severity?: Severity;
  /** The ORM refuses the mapping when it starts, so no statement ever runs. */
  readonly preventsStart?: boolean;
  /**
   * It shows only in the hover until the rule is named. Defaults to the rule's `isAdvice`, and holds for every hint.
   * A report of `checkCode` has no such default, and no hover.
   */
  readonly isAdvice?: boolean;
}

export interface Report extends DiagnosticMessage {
  readonly location: Location;
  /** What the report is about, when that is not the end or entity being checked. */
  readonly subject?: { readonly entity: string; readonly property: string | null };
  /** Of `checkCode`: it repeats advice on the mapping, and so is left out once the rule is named. */
  readonly confirmsAdvice?: true;
  readonly related?: readonly RelatedLocation[];
  /** Called only when fixes are requested. The best fix comes first; undefined ones are dropped. */
  readonly fixes?: () => readonly (Fix | undefined)[];
}

export interface RuleMetadata {
  /** Also names the rule's file or folder, and its page in `docs/rules`. */
  readonly id: string;
  /** The highest severity that it reports. */
  readonly severity: Severity;
  /** One sentence, for lists. */
  readonly summary: string;
  /** What it finds in a mapping goes into the hover, and is a finding only where the configuration names the rule. */
  readonly isAdvice?: true;
  /** Ends that name each other as related locations share one fault, which is reported once, where it is gravest. */
  readonly isMutual?: true;
}

/** How a rule checks the entities of one ORM. Reports of one rule at one place are merged. */
export interface Check<E extends Entity = Entity> {
  /** Called for each end of each entity and view. */
  checkEnd?(this: void, end: EndOf<E>, context: RuleContext<E>): Iterable<Report>;
  /** Called for entities of every role. */
  checkEntity?(this: void, entity: E, context: RuleContext<E>, rule: RuleMetadata): Iterable<Report>;
  /** Called for each file that matches the ORM's `mapping`, `usage` or `queries` pattern. */
  checkFile?(this: void, file: FilePath, context: RuleContext<E>): Iterable<Report>;
  /** Like `checkFile`, for checks that read function bodies. The other checks do not wait for these. */
  checkCode?(this: void, file: FilePath, context: RuleContext<E>): Iterable<Report>;
}

export interface Rule extends RuleMetadata {
  /** By the id of the ORM. The rule does not apply to an ORM that has no check. */
  readonly checks: Readonly<Record<string, Check | undefined>>;
  /** A further check for Hibernate, of what only XML can say. Its reports are in the terms of the format already. */
  readonly hibernateXml?: Pick<Check<HibernateEntity>, 'checkEntity'>;
}

interface RuleDefinition extends RuleMetadata {
  /** For each ORM that has no check of its own. */
  readonly all?: Check;
  readonly typeorm?: Check<TypeOrmEntity>;
  readonly mikroOrm?: Check<MikroEntity>;
  readonly hibernate?: Check<HibernateEntity>;
  readonly hibernateXml?: Rule['hibernateXml'];
}

export function defineRule({ all, typeorm, mikroOrm, hibernate, ...metadata }: RuleDefinition): Rule {
  return {
    ...metadata,
    checks: { typeorm: typeorm ?? all, 'mikro-orm': mikroOrm ?? all, hibernate: hibernate ?? all },
  };
}
