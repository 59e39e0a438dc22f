// The elements of each format with their attributes, over all the versions of its schema.
import type { XmlElement } from '../../../../languages/xml/elements';
import type { XmlFormat } from '../../mapping/types';

/** Each entry is "elements: attributes;". */
const HBM = `
  aliases: alias entity table;
  any: access cascade id-type index insert lazy meta-type name node optimistic-lock update;
  array: access batch-size cascade catalog check collection-type element-class embed-xml fetch inverse lazy mutable
    name node optimistic-lock outer-join persister schema subselect table where;
  bag idbag: access batch-size cascade catalog check collection-type embed-xml fetch inverse lazy mutable name node
    optimistic-lock order-by outer-join persister schema subselect table where;
  cache: include region usage;
  class: abstract batch-size catalog check discriminator-value dynamic-insert dynamic-update entity-name lazy
    mutable name node optimistic-lock persister polymorphism proxy rowid schema select-before-update subselect table
    where;
  collection-id index: column length type;
  column: check default index length name not-null precision read scale sql-type unique unique-key write;
  comment create database-object drop formula subselect:;
  component: access class insert lazy name node optimistic-lock unique update;
  composite-element: class node;
  composite-id: access class mapped name node unsaved-value;
  composite-index composite-map-key definition generator: class;
  dialect-scope fetch-profile param parent resultset return-column type: name;
  discriminator: column force formula insert length not-null type;
  dynamic-component: access insert name node optimistic-lock unique update;
  element: column formula length node not-null precision scale type unique;
  fetch: association entity style;
  filter: autoAliasInjection condition name;
  filter-def: condition name;
  filter-param query-param: name type;
  hibernate-mapping: auto-import catalog default-access default-cascade default-lazy package schema;
  id: access column length name node type unsaved-value;
  identifier-generator typedef: class name;
  import: class rename;
  index-many-to-any many-to-any: id-type meta-type;
  index-many-to-many: class column entity-name foreign-key;
  join: catalog fetch inverse optional schema subselect table;
  joined-subclass: abstract batch-size catalog check discriminator-value dynamic-insert dynamic-update entity-name
    extends lazy name node persister proxy schema select-before-update subselect table;
  key: column foreign-key not-null on-delete property-ref unique update;
  key-many-to-one: access class column entity-name foreign-key lazy name on-delete;
  key-property: access column length name node type;
  list: access batch-size cascade catalog check collection-type embed-xml fetch inverse lazy mutable name node
    optimistic-lock outer-join persister schema subselect table where;
  list-index: base column;
  load-collection: alias lock-mode role;
  loader: query-ref;
  many-to-many: class column embed-xml entity-name fetch foreign-key formula lazy node not-found order-by outer-join
    property-ref unique where;
  many-to-one: access cascade class column embed-xml entity-name fetch foreign-key formula index insert lazy name
    node not-found not-null on-delete optimistic-lock outer-join property-ref unique unique-key update;
  map set: access batch-size cascade catalog check collection-type embed-xml fetch inverse lazy mutable name node
    optimistic-lock order-by outer-join persister schema sort subselect table where;
  map-key: column formula length node type;
  map-key-many-to-many: class column entity-name foreign-key formula;
  meta: attribute inherit;
  meta-value: class value;
  multi-tenancy: bind-as-param column formula shared;
  natural-id: mutable;
  natural-id-cache: region;
  nested-composite-element: access class name node;
  one-to-many: class embed-xml entity-name node not-found;
  one-to-one: access cascade class constrained embed-xml entity-name fetch foreign-key formula lazy name node
    on-delete outer-join property-ref;
  primitive-array: access batch-size catalog check collection-type embed-xml fetch mutable name node optimistic-lock
    outer-join persister schema subselect table where;
  properties: insert name node optimistic-lock unique update;
  property: access column formula generated index insert lazy length name node not-null optimistic-lock precision
    scale type unique unique-key update;
  query: cache-mode cache-region cacheable comment fetch-size flush-mode name read-only timeout;
  return: alias class entity-name lock-mode;
  return-discriminator: column;
  return-join: alias lock-mode property;
  return-property: column name;
  return-scalar: column type;
  sql-delete sql-delete-all sql-insert sql-update: callable check;
  sql-query: cache-mode cache-region cacheable callable comment fetch-size flush-mode name read-only resultset-ref
    timeout;
  subclass: abstract batch-size discriminator-value dynamic-insert dynamic-update entity-name extends lazy name node
    persister proxy select-before-update;
  synchronize: table;
  timestamp: access column generated name node source unsaved-value;
  tuplizer: class entity-mode;
  union-subclass: abstract batch-size catalog check dynamic-insert dynamic-update entity-name extends lazy name node
    persister proxy schema select-before-update subselect table;
  version: access column generated insert name node type unsaved-value;`;

/** With the attributes that Hibernate adds. */
const ORM = `
  access attributes cascade cascade-all cascade-detach cascade-merge cascade-persist cascade-refresh cascade-remove
    catalog column-name comment delimited-identifiers description discriminator-value entity-listeners enumerated
    exclude-default-listeners exclude-superclass-listeners lob lock-mode map-key-enumerated map-key-temporal
    order-by package persistence-unit-defaults persistence-unit-metadata query result-class schema temporal
    xml-mapping-metadata-complete:;
  association-override attribute-override map-key map-key-attribute-override named-query result-set-mapping
    sql-result-set-mapping transient: name;
  basic: access attribute-accessor fetch jdbc-type-code name optimistic-lock optional;
  check-constraint: constraint name options;
  collection-table join-table table: catalog comment name options schema;
  column: class column-definition comment insertable length name nullable options precision scale second-precision
    table unique updatable;
  column-result subclass-subgraph subgraph: class name;
  constructor-result: target-class;
  convert map-key-convert: attribute-name converter disable-conversion;
  converter: auto-apply class;
  discriminator-column: column-definition discriminator-type force-selection length name options;
  element-collection: access attribute-accessor classification fetch fetch-mode name optimistic-lock target-class;
  embeddable: access class instantiator metadata-complete name;
  embedded: access attribute-accessor name optimistic-lock;
  embedded-id version: access attribute-accessor name;
  entity: access attribute-accessor cacheable class metadata-complete name;
  entity-listener id-class map-key-class: class;
  entity-mappings: version;
  entity-result: discriminator-column entity-class;
  field-result: column name;
  foreign-key inverse-foreign-key map-key-foreign-key primary-key-foreign-key: constraint-mode disable-foreign-key
    foreign-key-definition name options;
  generated-value: generator strategy;
  hint: name value;
  id: access attribute-accessor jdbc-type-code name;
  index: column-list name options unique;
  inheritance: strategy;
  inverse-join-column join-column: column-definition comment insertable name nullable options referenced-column-name
    table unique updatable;
  many-to-many one-to-many: access attribute-accessor classification fetch fetch-mode mapped-by name not-found
    optimistic-lock orphan-removal target-entity;
  many-to-one: access attribute-accessor fetch fetch-mode id maps-id name not-found optimistic-lock optional
    target-entity;
  map-key-column: column-definition insertable length name nullable options precision scale table unique updatable;
  map-key-join-column: column-definition insertable name nullable options referenced-column-name table unique
    updatable;
  mapped-superclass: access attribute-accessor class metadata-complete;
  named-attribute-node: key-subgraph name subgraph;
  named-entity-graph: include-all-attributes name;
  named-native-query: name result-class result-set-mapping;
  named-stored-procedure-query: name procedure-name;
  one-to-one: access attribute-accessor fetch fetch-mode id mapped-by maps-id name optimistic-lock optional
    orphan-removal target-entity;
  order-column: column-definition insertable name nullable options updatable;
  parameter: class mode name value;
  post-load post-persist post-remove post-update pre-persist pre-remove pre-update: method-name;
  primary-key-join-column: column-definition name options referenced-column-name;
  secondary-table: catalog comment name optional options owned schema;
  sequence-generator: allocation-size catalog initial-value name options schema sequence-name;
  table-generator: allocation-size catalog comment initial-value name options pk-column-name pk-column-value schema
    table value-column-name;
  unique-constraint: name options;`;

/** The elements that Hibernate adds to orm.xml. What is in them is not checked. */
const ORM_EXTENSIONS = `
  abstract aliases any apply-to-load-by-key attribute-accessor auto-import batch-size cache cache-mode cache-region
  cacheable caching cascade-delete cascade-lock cascade-replicate cascade-save-update check collection-id
  collection-type collection-user-type composite-user-type condition conversion create database-object default
  default-access default-cascade default-condition default-lazy definition dialect-scope discriminator
  discriminator-formula drop dynamic-insert dynamic-update embeddable-instantiator extends fetch fetch-profile
  fetch-size filter filter-def filter-join-table filter-param flush-mode formula fragment generated generator
  generic-generator hql-select identifier-generator import java-class java-type jdbc-type jdbc-type-code
  jdbc-type-name join-formula key lazy list-index-base loader many-to-any map-key-formula map-key-type mapping
  mutable nationalized natural-id on-delete optimistic-lock optimistic-locking param parameters polymorphism
  property-ref proxy query-param read read-only rowid select-before-update sort sort-natural sql sql-delete
  sql-delete-all sql-insert sql-join-table-restriction sql-restriction sql-select sql-update synchronize
  table-expression target tenant-id timeout type unsaved-value user-type uuid-generator where write`;

function splitWords(text: string): string[] {
  return text.match(/[\w-]+/g) ?? [];
}

function parseVocabulary(text: string): ReadonlyMap<string, readonly string[]> {
  return new Map(
    text.split(';').flatMap((entry) => {
      const [elements = '', attributes = ''] = entry.split(':');
      return splitWords(elements).map((element) => [element, splitWords(attributes)] as const);
    }),
  );
}

/** The attributes by the element's name. */
export const VOCABULARIES: Readonly<Record<XmlFormat, ReadonlyMap<string, readonly string[]>>> = {
  hbm: parseVocabulary(HBM),
  orm: parseVocabulary(ORM),
};

export function isOrmExtension({ name }: XmlElement): boolean {
  return splitWords(ORM_EXTENSIONS).includes(name);
}

const FLAG = ['true', 'false', '1', '0'];

/** For the attributes that decide how an association works. Undefined for the others. */
export function listAllowedValues(
  { name }: XmlElement,
  attribute: string,
  format: XmlFormat,
): readonly string[] | undefined {
  if (format === 'orm') return attribute === 'fetch' ? ['LAZY', 'EAGER'] : undefined;
  const isCollection = /^(set|bag|idbag|list|map|array|primitive-array)$/.test(name);
  switch (attribute) {
    case 'inverse':
    case 'not-null':
    case 'unique':
    case 'constrained':
      return FLAG;
    case 'fetch':
      return ['select', 'join', ...(isCollection ? ['subselect'] : [])];
    case 'lazy':
      if (isCollection) return ['true', 'false', 'extra'];
      return /^(many|one)-to-one$/.test(name) ? ['proxy', 'false', 'no-proxy'] : undefined;
    case 'not-found':
      return ['exception', 'ignore'];
    default:
      return undefined;
  }
}
