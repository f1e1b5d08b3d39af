import { Argument, type Command, Option } from 'commander';
import { UsageError } from '../harness/errors.js';
import { ROLES } from '../harness/role-names.js';
import { type Inventory, type InventoryFilter, inventory } from '../harness/run/inventory.js';
import { INVENTORY_KINDS, inventoryLines } from '../reports/inventory-text.js';
import { print } from './common.js';

function listCommand(kind: keyof Inventory | undefined, flags: InventoryFilter & { json?: boolean }): void {
  const all = inventory(flags);
  if (all.requirements.length === 0)
    throw new UsageError(`No requirement is in clause "${flags.clause}". Write it like 6.10.11.`);
  const kinds = kind ? [kind] : INVENTORY_KINDS;
  if (flags.json)
    print(JSON.stringify({ formatVersion: 1, ...Object.fromEntries(kinds.map((one) => [one, all[one]])) }, null, 1));
  else print(kinds.map((one) => inventoryLines(one, all).join('\n')).join('\n\n'));
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('show the cases, requirements, capabilities, faults, styles, profiles and operations')
    .addArgument(new Argument('[kind]', 'one of them only').choices(INVENTORY_KINDS))
    .addOption(new Option('--role <role>', 'of this role').choices(ROLES))
    .option('--clause <clause>', 'of this clause and its subclauses')
    .option('--json', 'as JSON')
    .action(listCommand);
}
