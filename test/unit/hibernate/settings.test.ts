import { describe, expect, test } from 'vitest';
import { listNoteTexts } from '../../../server/src/model/note';
import {
  BOOT,
  bootParent,
  dependencies,
  footerOf,
  open,
  persistence,
  pom,
  projectOf,
  RESOURCES,
} from './project-files';

describe('without a build', () => {
  test('the newest Hibernate with plain names is assumed', async () => {
    expect(await footerOf({})).toEqual(['Hibernate 7.4', 'PostgreSQL', 'plain naming']);
  });

  test('javax imports mean the last Hibernate that reads them', async () => {
    expect((await footerOf({}, '.', 'javax'))[0]).toBe('Hibernate 5.6');
  });
});

describe('Maven', () => {
  test.each([
    ['2.7.18', '5.6'],
    ['3.0.2', '6.1'],
    ['3.1.5', '6.2'],
    ['3.2.0', '6.3'],
    ['3.2.1', '6.4'],
    ['3.3.9', '6.5'],
    ['3.5.0', '6.6'],
    ['4.0.0-RC1', '7.1'],
    ['4.0.0', '7.1'],
    ['4.0.1', '7.2'],
    ['4.1.3', '7.4'],
  ])('Spring Boot %s brings Hibernate %s', async (boot, version) => {
    const [release, , naming] = await footerOf({ 'pom.xml': pom(bootParent(boot)) });
    expect([release, naming]).toEqual([`Hibernate ${version} (pom.xml)`, 'Spring Boot naming (pom.xml)']);
  });

  test("hibernate.version replaces Spring Boot's choice", async () => {
    const files = {
      'pom.xml': pom(
        bootParent('3.2.0'),
        '<properties><hibernate.version>6.6.1.Final</hibernate.version></properties>',
      ),
    };
    expect((await projectOf(files)).version.value).toBe('6.6.1');
  });

  test("a parent's managed version takes the child's property", async () => {
    const managed = `<dependencyManagement>${dependencies('org.hibernate.orm:hibernate-core:${orm}')}</dependencyManagement>`;
    const files = {
      'pom.xml': pom('<artifactId>top</artifactId><properties><orm>6.2.0.Final</orm></properties>', managed),
      'core/pom.xml': pom(
        '<parent><artifactId>top</artifactId></parent><properties><orm>7.1.0.Final</orm></properties>',
      ),
    };
    expect((await projectOf(files, 'core')).release).toEqual([7, 1]);
  });

  test('a BOM in the workspace is followed', async () => {
    const imports = (name: string) => `<dependencyManagement>${dependencies(`${name}:import`)}</dependencyManagement>`;
    const files = {
      'bom/pom.xml': pom('<artifactId>bom</artifactId>', imports('io.quarkus.platform:quarkus-bom:3.20.1')),
      'core/pom.xml': pom(imports('shop:bom:1')),
    };
    expect(await projectOf(files, 'core')).toMatchObject({
      release: [6, 6],
      physicalNaming: 'plain',
      isEnhanced: true,
    });
  });

  test('a library of entities gets the settings of the application that uses it', async () => {
    const files = {
      'pom.xml': pom('<artifactId>top</artifactId>'),
      'core/pom.xml': pom('<artifactId>core</artifactId>'),
      'app/pom.xml': pom(bootParent('3.3.0'), '<artifactId>app</artifactId>', dependencies('shop:core:1')),
      [`app/${RESOURCES}/application.properties`]: 'spring.datasource.url=jdbc:mariadb://postgres-host/shop',
    };
    expect(await footerOf(files, 'core')).toEqual([
      'Hibernate 6.5 (pom.xml)',
      'MariaDB (application.properties)',
      'Spring Boot naming (pom.xml)',
    ]);
  });

  test('a driver for tests does not decide the dialect', async () => {
    const files = { 'pom.xml': pom(dependencies('com.h2database:h2:2:test', 'com.mysql:mysql-connector-j:9')) };
    expect((await footerOf(files))[1]).toBe('MySQL (pom.xml)');
  });

  test('Spring Boot without its JPA starter does not name anything', async () => {
    const files = { 'pom.xml': pom(bootParent('3.5.0'), dependencies('org.hibernate.orm:hibernate-core')) };
    expect((await projectOf(files)).physicalNaming).toBe('plain');
  });
});

describe('Gradle', () => {
  test.each([
    ['build.gradle', `plugins { id 'org.springframework.boot' version '3.2.1' }`],
    ['build.gradle.kts', `plugins {\n  id("org.springframework.boot") version "3.2.1"\n}`],
    [
      'build.gradle',
      `ext { orm = '6.4.4.Final' }\ndependencies { implementation "org.hibernate.orm:hibernate-core:$orm" }`,
    ],
    ['build.gradle', `implementation group: 'org.hibernate.orm', name: 'hibernate-core', version: '6.4.4.Final'`],
    [
      'build.gradle.kts',
      `// "org.hibernate:hibernate-core:5.6.0"\nimplementation(platform("org.hibernate.orm:hibernate-platform:6.4.4.Final"))`,
    ],
  ])('%s: %s', async (name, script) => {
    expect((await footerOf({ [name]: script }))[0]).toBe(`Hibernate 6.4 (${name})`);
  });

  test("the root's gradle.properties give a plugin's version", async () => {
    const files = {
      'settings.gradle': `pluginManagement { plugins { id 'org.springframework.boot' version "\${bootVersion}" } }`,
      'gradle.properties': 'bootVersion=3.1.0',
      'core/build.gradle': `plugins { id 'org.springframework.boot' }`,
    };
    expect((await projectOf(files, 'core')).release).toEqual([6, 2]);
  });

  test('a version catalog counts as far as the scripts use it', async () => {
    const files = {
      'build.gradle.kts': 'dependencies {\n  implementation(libs.bundles.data)\n}',
      'gradle/libs.versions.toml': `[versions]\norm = "7.1.3.Final"\n[libraries]
        unused = "com.mysql:mysql-connector-j:9.0"
        hibernate-core = { module = "org.hibernate.orm:hibernate-core", version.ref = "orm" }
        h2 = { group = "com.h2database", name = "h2" }\n[bundles]\ndata = ["hibernate-core", "h2"]`,
    };
    expect(await footerOf(files)).toEqual([
      'Hibernate 7.1 (libs.versions.toml)',
      'H2 (libs.versions.toml)',
      'plain naming',
    ]);
  });
});

describe("the application's configuration", () => {
  test('the active profile wins, with placeholders and relaxed names', async () => {
    const yaml = `spring:
  profiles.active: \${PROFILE:cloud}
  application.name: @project.name@
  datasource.url: jdbc:h2:mem:shop
  jpa.properties.hibernate.jdbc.batch_size: 20
---
spring:
  config.activate.on-profile: cloud
  datasource.url: \${URL:jdbc:mysql://db/shop}
  jpa.hibernate.naming.physicalStrategy: org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl`;
    expect(await projectOf({ ...BOOT, [`${RESOURCES}/application.yml`]: yaml })).toMatchObject({
      dialect: { value: 'mysql', source: 'application.yml' },
      physicalNaming: 'plain',
      implicitNaming: 'spring',
      properties: { 'hibernate.jdbc.batch_size': '20' },
    });
  });

  test("Quarkus's production profile counts", async () => {
    const properties = '%dev.quarkus.datasource.db-kind=h2\n%prod.quarkus.datasource.db-kind=mariadb';
    expect((await projectOf({ [`${RESOURCES}/application.properties`]: properties })).database.id).toBe('mariadb');
  });

  test('persistence.xml and hibernate.cfg.xml give the dialect', async () => {
    const unit = persistence(
      '<properties><property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:a"/></properties>',
    );
    const native = `<!DOCTYPE hibernate-configuration PUBLIC "-//Hibernate//EN" "configuration.dtd">
      <hibernate-configuration><session-factory><property name="dialect">org.hibernate.dialect.MySQL8Dialect</property>
      </session-factory></hibernate-configuration>`;
    expect((await footerOf(unit))[1]).toBe('H2 (persistence.xml)');
    expect((await footerOf({ [`${RESOURCES}/hibernate.cfg.xml`]: native }))[1]).toBe('MySQL (hibernate.cfg.xml)');
  });

  test('a persistence.xml in another folder leads to the cfg.xml that it names', async () => {
    const { properties, notes } = await projectOf({
      [`${RESOURCES}/jpa/persistence.xml`]: `<persistence><persistence-unit><properties>
        <property name="hibernate.cfg_xml_file" value="classpath:orm/main.cfg.xml"/></properties></persistence-unit></persistence>`,
      [`${RESOURCES}/orm/main.cfg.xml`]: `<hibernate-configuration><session-factory>
        <property name="default_schema">lab</property></session-factory></hibernate-configuration>`,
    });
    expect([properties['hibernate.default_schema'], listNoteTexts(notes)]).toEqual(['lab', []]);
  });

  test('a dialect that is not printed, and a naming strategy that is not run, are named', async () => {
    const properties =
      'spring.datasource.url=jdbc:sqlserver://db\nspring.jpa.hibernate.naming.physical-strategy=shop.Prefixed';
    expect(
      listNoteTexts((await projectOf({ ...BOOT, [`${RESOURCES}/application.properties`]: properties })).notes),
    ).toEqual(['SQL Server is shown as PostgreSQL.', 'The naming strategy Prefixed is not run, so names may differ.']);
  });

  test("a factory of the project's own does not get Spring Boot's naming", async () => {
    const configuration = `class Jpa { Object factory() { var bean = new LocalContainerEntityManagerFactoryBean();
      settings.put("hibernate.dialect", "org.hibernate.dialect.H2Dialect"); return bean; } }`;
    expect((await footerOf({ ...BOOT, 'src/main/java/Jpa.java': configuration })).slice(1)).toEqual([
      'H2 (Jpa.java)',
      'plain naming (Jpa.java)',
    ]);
  });

  test('relation-lens.json wins over all of it', async () => {
    const overrides = JSON.stringify({ dialect: 'h2', naming: 'snake-case', versions: { hibernate: '7' } });
    expect(await footerOf({ ...BOOT, 'relation-lens.json': overrides })).toEqual(
      ['Hibernate 7.4', 'H2', 'snake-case naming'].map((label) => `${label} (relation-lens.json)`),
    );
  });

  test('malformed and circular files leave the defaults', async () => {
    const files = {
      'pom.xml': pom(
        '<artifactId>a</artifactId><parent><artifactId>a</artifactId></parent><properties><x>${x}${x}</x></properties><depen',
      ),
      'gradle/libs.versions.toml': '[versions',
      [`${RESOURCES}/application.yml`]: 'a: &a [*a\n\tb: {',
      [`${RESOURCES}/application.properties`]: 'spring.datasource.url=${spring.datasource.url}',
      ...persistence('<provider'),
    };
    expect(await footerOf(files)).toEqual(['Hibernate 7.4', 'PostgreSQL', 'plain naming']);
  });
});

describe('another provider', () => {
  test.each([
    ['persistence.xml', persistence('<provider>org.eclipse.persistence.jpa.PersistenceProvider</provider>')],
    [
      'pom.xml',
      { 'pom.xml': pom(bootParent('3.5.0'), dependencies('org.eclipse.persistence:org.eclipse.persistence.jpa:4')) },
    ],
  ])('is found in %s, and previews say so', async (source, files) => {
    const { version, notes, physicalNaming } = await projectOf(files);
    expect([version.label, version.source, physicalNaming]).toEqual(['EclipseLink', source, 'plain']);
    expect(listNoteTexts(notes)).toEqual([expect.stringContaining('only what the JPA specification says')]);
  });

  test("keeps the specification's rules and drops Hibernate's", async () => {
    const model = `import jakarta.persistence.*; import java.util.*;
      @Entity class Tag { @Id Long id; @ManyToMany(mappedBy = "missing") ArrayList<Post> posts; }`;
    const files = { 'src/main/java/Tag.java': model };
    const eclipseLink = await open({
      ...files,
      ...persistence('<provider>org.eclipse.persistence.jpa.PersistenceProvider</provider>'),
    });
    expect((await open(files)).problems()).toContain('error association-type Tag.posts');
    expect(eclipseLink.problems()).toEqual([
      'warning cascade-remove-to-shared Post.parent',
      'error unknown-other-side Tag.posts',
    ]);
    expect(eclipseLink.findings().filter(({ message }) => message.includes('Hibernate'))).toEqual([]);
  });
});

describe('XML mappings', () => {
  const orm = (inside: string) => ({
    [`${RESOURCES}/META-INF/orm.xml`]: `<entity-mappings>${inside}</entity-mappings>`,
  });

  test('turn all annotations off when they are complete', async () => {
    const fixture = await open(
      orm('<persistence-unit-metadata><xml-mapping-metadata-complete/></persistence-unit-metadata>'),
    );
    expect(fixture.workspace.entities()).toEqual([]);
  });

  test('may cascade persist everywhere', async () => {
    const defaults = '<persistence-unit-defaults><cascade-persist/></persistence-unit-defaults>';
    const fixture = await open(orm(`<persistence-unit-metadata>${defaults}</persistence-unit-metadata>`));
    expect(fixture.end('Post.parent').end.cascades).toContain('persist');
  });

  test('leave the annotations in force when they hold only listeners', async () => {
    const fixture = await open(orm('<entity class="shop.Post"><entity-listeners/></entity>'));
    expect(fixture.problems()).toEqual(['warning cascade-remove-to-shared Post.parent']);
  });
});

test.each(['', '" "', '~', 'null'])('the empty naming strategy [%s] counts as not set', async (value) => {
  const project = await projectOf({
    ...BOOT,
    [`${RESOURCES}/application.yml`]: `spring.jpa.hibernate.naming.physical-strategy: ${value}`,
  });
  expect([project.physicalNaming, project.notes]).toEqual(['snake-case', []]);
});
