// Builds the command line when npm installs or packs this checkout. For `npm install --global GIT_URL`, npm
// prepares its temporary clone in global mode too, and that has two faults which are mended here.
import { execSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { env, platform } = process;
const checkout = realpathSync('.');
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const npm = (args) =>
  execSync(`npm ${args} --global=false --location=project --prefix=.`, { stdio: ['ignore', 2, 2] });

// The clone does not get its development dependencies.
if (!existsSync('node_modules/vite')) npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
npm('run --silent build:cli');

// A link to the clone takes the package's place, and would dangle. npm runs this script twice, and is done
// with the link by the second time.
if (isGlobal && basename(checkout).startsWith('git-clone') && !env._PACOTE_NO_PREPARE_) {
  const place = join(env.npm_config_global_prefix, platform === 'win32' ? '' : 'lib', 'node_modules/roundel');
  if (existsSync(place) && realpathSync(place) === checkout) {
    unlinkSync(place);
    mkdirSync(place);
    // npm takes the command for linked already, and would not make it executable.
    chmodSync('out/cli/roundel.js', 0o755);
  }
}
