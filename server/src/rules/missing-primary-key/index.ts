import { defineRule } from '../rule';
import { hibernate, hibernateXml } from './hibernate';
import { mikroOrm } from './mikro-orm';
import { typeorm } from './typeorm';

export const missingPrimaryKey = defineRule({
  id: 'missing-primary-key',
  severity: 'error',
  summary: 'An entity has no primary key, so no association can refer to it.',
  typeorm,
  mikroOrm,
  hibernate,
  hibernateXml,
});
