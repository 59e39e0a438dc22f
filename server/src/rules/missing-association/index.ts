import { defineRule } from '../rule';
import { hibernate } from './hibernate';
import { hibernateXml } from './hibernate-xml';
import { mikroOrm } from './mikro-orm';
import { typeorm } from './typeorm';

export const missingAssociation = defineRule({
  id: 'missing-association',
  severity: 'error',
  summary: 'A property holds entities, but is not mapped as an association.',
  typeorm,
  mikroOrm,
  hibernate,
  hibernateXml,
});
