import { CASE_TABLES } from '../support/case-tables.js';
import { describeOnCpu } from '../support/effect-tools.js';

for (const [title, cases] of Object.entries(CASE_TABLES)) {
  describeOnCpu(title, (make) => {
    for (const [name, run] of Object.entries(cases)) it(name, () => run(make));
  });
}
