import { defineRule } from '../rule';
import { hibernate } from './hibernate';
import { hibernateXml } from './hibernate-xml';
import { mikroOrm } from './mikro-orm';
import { typeorm } from './typeorm';

export const associationType = defineRule({
  id: 'association-type',
  severity: 'error',
  summary: "A property's type does not fit its association.",
  typeorm,
  mikroOrm,
  hibernate,
  hibernateXml,
});
