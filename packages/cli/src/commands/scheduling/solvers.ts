import { solvers } from '@lanebench/api/internal';

export function solversCommand(flags: { readonly json?: boolean }): void {
  const list = solvers.map(({ name, summary, settings = {}, honoursConstraints = false }) => ({
    name,
    summary,
    honoursConstraints,
    settings,
  }));
  if (flags.json) {
    console.log(JSON.stringify(list));
    return;
  }
  for (const { name, summary, settings } of list) {
    console.log(`${name}\n  ${summary}`);
    for (const [key, setting] of Object.entries(settings)) {
      const choices = setting.choices ? ` (${setting.choices.join(', ')})` : '';
      console.log(`    ${`${key}=${setting.default}`.padEnd(26)} ${setting.help}${choices}`);
    }
    console.log();
  }
}
