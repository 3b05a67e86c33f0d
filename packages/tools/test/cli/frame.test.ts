import manifest from '../../package.json';
import { runCommand } from '../support/command.js';

test('--help prints the usage and an example', async () => {
  const { code, stdout, stderr } = await runCommand(['--help']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^Usage: options-resolver <command>[^]*Example:/);
});

test('--version prints the version', async () => {
  expect(await runCommand(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test('no command is misuse, and gets the help', async () => {
  const { code, stdout, stderr } = await runCommand([]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/^Error: Name a command\.\n\nUsage:/);
});

test.each(['migrat', 'constructor'])('the unknown command %s is misuse', async (name) => {
  const { code, stdout, stderr } = await runCommand([name]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(new RegExp(`^Error: There is no command "${name}"\\. The commands are: .*\\.\\n$`));
});
