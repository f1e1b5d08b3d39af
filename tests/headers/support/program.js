import { Command } from 'commander';
import { addHeaderCommand } from '../../../dist/cli/header.js';

const program = new Command();
addHeaderCommand(program);
await program.parseAsync();
