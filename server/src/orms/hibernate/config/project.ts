import type { FilePath } from '../../../model/location';
import type { Project } from '../../../model/project';
import type { OrUnknown } from '../../../model/unknown';
import type { HibernateDatabase } from './databases';

/** The values of `project.naming`. Quarkus keeps the plain names. */
export const NAMINGS = ['plain', 'spring-boot', 'snake-case'] as const;

export interface EffectiveSetting {
  /** Unknown when it is a placeholder or an expression that only the running application fills in. */
  readonly value: OrUnknown<string>;
  /** The name of the file that gives it. For a framework's default, that of the build file. */
  readonly source: string;
}

export interface HibernateProject extends Project {
  /** Under any other provider than "Hibernate", only what the JPA specification says is certain. */
  readonly provider: 'Hibernate' | 'EclipseLink' | 'Ebean' | 'OpenJPA' | 'DataNucleus';
  readonly framework?: 'spring-boot' | 'quarkus' | 'micronaut' | 'dropwizard';
  /** The major and minor number of `version`. */
  readonly release: readonly [major: number, minor: number];
  readonly database: HibernateDatabase;
  /** Whether the application may well run on another database, because its settings name none. */
  readonly isDialectGuessed: boolean;
  /** The keywords that an H2 URL allows as names, in lower case. */
  readonly nonKeywords: readonly string[];
  /** `spring` is `jpa` with join tables named after the property. */
  readonly implicitNaming: OrUnknown<'jpa' | 'spring' | 'component-path' | 'legacy-jpa' | 'legacy-hbm'>;
  /** Micronaut Data's snake case starts a word at more capitals than Hibernate's does. */
  readonly physicalNaming: OrUnknown<'plain' | 'snake-case' | 'micronaut'>;
  /** Whether the build or the framework enhances bytecode, which lets every to-one be lazy. */
  readonly isEnhanced: boolean;
  /** False when migrations or a setting show that the database's constraints do not come from the mappings. */
  readonly generatesSchema: boolean;
  /** The package whose annotations the project's Hibernate reads, when its build shows that. */
  readonly namespace?: 'jakarta' | 'javax';
  /** Hibernate's settings by their own names, such as "hibernate.jdbc.batch_size", whatever a framework calls them. */
  readonly settings: ReadonlyMap<string, EffectiveSetting>;
  /** Those of profiles that are neither for tests nor for a developer's machine, whether they are active or not. */
  readonly deployedSettings: readonly { readonly key: string; readonly value: string }[];
  /** The values of `settings` that are known. */
  readonly properties: Readonly<Record<string, string>>;
  /** The hbm.xml and orm.xml files that it loads. */
  readonly xmlMappings: ReadonlySet<FilePath>;
}

export function isAtLeast({ release }: HibernateProject, major: number, minor = 0): boolean {
  return release[0] > major || (release[0] === major && release[1] >= minor);
}

/** What the project or its framework sets, by Hibernate's own name. Undefined when Hibernate's default holds. */
export function findSetting(project: HibernateProject, name: string): EffectiveSetting | undefined {
  return project.settings.get(name);
}

export function isHibernate(project: HibernateProject): boolean {
  return project.provider === 'Hibernate';
}
