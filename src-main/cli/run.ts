import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../../src-shared/design/errors.ts';
import { examples, type DefineCommand } from './command.ts';
import { printable, type Terminal } from './terminal.ts';

const EXIT = { success: 0, fault: 1, badInput: 2 };
/** The order of the help, which is that of the work. */
const ORDER = ['analyze', 'sweep', 'measure', 'calibrate', 'synthesize', 'yield', 'export'];

const COMMANDS = Object.entries(import.meta.glob<DefineCommand>('./commands/*.ts', { import: 'default' }))
  .map(([path, load]) => ({ name: path.slice('./commands/'.length, -'.ts'.length), load }))
  .sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));

/** Commander would keep the last of two values in silence. */
function refuseRepeats(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    let count = 0;
    command.on(`option:${option.name()}`, () => {
      if (++count > 1 && !Array.isArray(command.getOptionValue(option.attributeName())))
        throw new InputError(`${option.long} is given twice`);
    });
  }
}

async function buildProgram(wanted: string | undefined, terminal: Terminal): Promise<Command> {
  const program = new Command('roundel')
    .description('Circular patch antennas in a narrow gap between metal plates.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void terminal.out(text),
      writeErr: (text) => terminal.err(text),
      outputError: (text, write) => write(printable(text.replace(/^error:/, 'roundel:'))),
    })
    .addHelpText(
      'after',
      examples(
        'analyze design.json --gap 8mm',
        'sweep design.json --over gap --from 2mm --to 58mm --points 57 --csv',
        'help sweep',
      ),
    );
  // Loading only the named command keeps the start quick.
  const named = COMMANDS.filter(({ name }) => name === wanted);
  for (const { name, load } of named.length > 0 ? named : COMMANDS) {
    const command = program.command(name);
    (await load())(command, terminal);
    refuseRepeats(command);
  }
  return program;
}

/** Runs the command line and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await (await buildProgram(args[0], terminal)).parseAsync(args, { from: 'user' });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    if (error instanceof InputError) {
      terminal.err(`roundel: ${printable(error.message).replaceAll('\n', '\n  ')}\n`);
      return EXIT.badInput;
    }
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    terminal.err(`roundel: this is a fault in Roundel, not in your input.\n${printable(detail)}\n`);
    return EXIT.fault;
  }
}
