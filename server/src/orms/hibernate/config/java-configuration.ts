import { basename } from 'pathe';
import type { FilePath } from '../../../model/location';
import { withoutComments } from '../../../languages/java/language';
import { isKotlinFile } from '../../../languages/kotlin/language';
import type { Sources } from '../../../languages/sources';
import type { Setting } from './documents';

/** Java files that may set Hibernate up, or declare a converter that applies itself. */
export const CONFIGURATION_PATTERN =
  /autoApply|@PropertySource|NamingStrategy|NAMING_STRATEGY|(?:EntityManager|Session)FactoryB(?:ean|uilder)|JpaVendorAdapter|org\.hibernate\.cfg\.|(?:put|setProperty|[sS]etting)\(\s*"hibernate\.|"hibernate\.[\w.]+"(?:\]\s*=| to )/;

/** The constants of Hibernate's `AvailableSettings` that are not named like their setting. */
const CONSTANTS: Readonly<Record<string, string>> = {
  HBM2DDL_AUTO: 'hbm2ddl.auto',
  KEYWORD_AUTO_QUOTING_ENABLED: 'auto_quote_keyword',
  STATEMENT_BATCH_SIZE: 'jdbc.batch_size',
  ID_DB_STRUCTURE_NAMING_STRATEGY: 'id.db_structure_naming_strategy',
  USE_NEW_ID_GENERATOR_MAPPINGS: 'id.new_generator_mappings',
};
const PLAIN_CONSTANTS =
  /^(DIALECT|(PHYSICAL|IMPLICIT)_NAMING_STRATEGY|DEFAULT_(SCHEMA|CATALOG|BATCH_FETCH_SIZE)|GLOBALLY_QUOTED_IDENTIFIERS|MAX_FETCH_DEPTH|ORDER_(INSERTS|UPDATES)|USE_SUBSELECT_FETCH|ENABLE_LAZY_LOAD_NO_TRANS)$/;

const NAMED_SETTING =
  /(?<!get\w*)[(,]\s*(?:"((?:hibernate|jakarta|javax)\.[\w.]+)"|(?:\w+\.)*([A-Z][A-Z\d_]+))\s*,(?=\s*([^;]{1,300}))/g;
const STRATEGY_BEAN = /\b(Physical|Implicit)NamingStrategy\s+\w+\s*\([^)]*\)\s*\{\s*return\s+([^;]+);/g;
const STRATEGY_SETTER = /\.(?:set|apply)(Physical|Implicit)NamingStrategy\s*\(([^;]+);/g;
const OWN_FACTORY = /\bnew\s+(Local(?:ContainerEntityManager|Session)FactoryBean|EntityManagerFactoryBuilder)\s*\(/;
const BUILT_FACTORY = /\bEntityManagerFactoryBuilder\s+\w+\s*[,;)][^]*\.dataSource\s*\(/;
const INJECTED_VALUE = /@Value\(\s*"([^"#]+)"\s*\)[\w\s]*?(\w+)\s*[;,)=]/g;
const PROPERTY_SOURCE = /@PropertySource\(([^)]*)\)/g;
const VENDOR_ADAPTER = /\bnew\s+(EclipseLink|OpenJpa)JpaVendorAdapter\s*\(/;

export interface JavaConfiguration {
  readonly source: string;
  /** A value that the code computes is a placeholder. */
  readonly settings: readonly Setting[];
  /** The class path's files that `@PropertySource` names, the winning one first. */
  readonly propertyFiles: readonly string[];
  /** `builder` is a factory from Spring Boot's `EntityManagerFactoryBuilder` bean. */
  readonly factory?: 'own' | 'builder';
  /** Whether `spring.jpa.properties` are passed to the factory. */
  readonly readsJpaProperties: boolean;
  /** Whether the code asks Spring Boot for all of its settings, the naming included. */
  readonly readsHibernateProperties: boolean;
}

/** What a configuration class sets with literal values. It is never run. */
export function readJavaConfiguration(file: FilePath, sources: Sources): JavaConfiguration {
  const written = withoutComments(sources.text(file) ?? '');
  const code = isKotlinFile(file) ? respellAsJava(written) : written;
  const source = basename(file);
  const injected = new Map([...code.matchAll(INJECTED_VALUE)].map(([, value, name]) => [name, value]));
  const named = [...code.matchAll(NAMED_SETTING)].map(([, key, constant = '', value = '']) => [
    key ?? findSettingName(constant),
    injected.get(/^(?:this\.)?(\w+)\s*[,)]/.exec(value)?.[1]) ?? readValue(value),
  ]);
  const strategies = [...code.matchAll(STRATEGY_BEAN), ...code.matchAll(STRATEGY_SETTER)].map(
    ([, kind = '', value = '']) => [`hibernate.${kind.toLowerCase()}_naming_strategy`, readValue(value)],
  );
  const pairs = [...named, ...strategies, ['provider', VENDOR_ADAPTER.exec(code)?.[1]]];
  const factory = OWN_FACTORY.test(code) ? 'own' : BUILT_FACTORY.test(code) ? 'builder' : undefined;
  return {
    source,
    settings: pairs.flatMap(([key, value]) => (key && value ? { key, value, source } : [])),
    propertyFiles: [...code.matchAll(PROPERTY_SOURCE)]
      .flatMap(([, written = '']) => written.match(/(?<="(?:classpath:)?)[\w/-][\w./-]*\.properties(?=")/g) ?? [])
      .toReversed(),
    factory,
    readsJpaProperties: factory === 'builder' || /\bJpaProperties\b|"(\$\{)?spring\.jpa(\.properties)?["}]/.test(code),
    readsHibernateProperties: /\.determineHibernateProperties\b|\.getHibernateProperties\s*\(\s*\w/.test(code),
  };
}

/** Rewrites what Kotlin says in its own way, as far as the patterns here look. */
function respellAsJava(code: string): string {
  return code
    .replace(/\[([\w."]+)\]\s*=(?!=)/g, '.put($1,')
    .replace(/([\w."]+) to /g, '($1, ')
    .replace(/::class\b(?:\.java)?/g, '.class')
    .replace(/\bfun\s+(\w+)\([^)]*\)\s*:\s*(\w+NamingStrategy)\s*(?:=|\{\s*return)/g, '$2 $1() { return ')
    .replace(/(\w+)\s*:\s*(EntityManagerFactoryBuilder)\b/g, '$2 $1')
    .replace(/(?<![\w.@])(?=\p{Lu}\w*\()/gu, 'new ')
    .replaceAll('\\$', '$')
    .replace(/(?<![,({=\s])[ \t]*\r?\n/g, ';\n');
}

function findSettingName(constant: string): string | undefined {
  const name = PLAIN_CONSTANTS.test(constant) ? constant.toLowerCase() : CONSTANTS[constant];
  return name && `hibernate.${name}`;
}

/** A literal, or the name of a class. An anonymous subclass keeps its brace, so that it matches no known class. */
function readValue(expression: string): string {
  const [, key, fallback] =
    /^[\w.]+\.get(?:Required)?Property\(\s*"([^"]+)"(?:\s*,\s*"([^"]*)")?/.exec(expression) ?? [];
  if (key) return fallback === undefined ? `\${${key}}` : `\${${key}:${fallback}}`;
  const match =
    /^(?:"([^"]*)"(?!\s*\+)|(?:Boolean\.)?(true|false|TRUE|FALSE|\d+)\b|new\s+([\w.]+\s*\(\s*\)\s*\{|[\w.]+)|([\w.]+)\.(?:class|INSTANCE))/.exec(
      expression,
    );
  return match?.slice(1).find((group) => group !== undefined) ?? '${computed}';
}
