#!/usr/bin/env node
import { existsSync, createReadStream } from 'node:fs';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { analyze, solve, type SceneInput } from '../api/index.ts';
import { findMethod, methodById } from '../catalog/methods.ts';
import { tryReading, InputError, type Warn } from '../core/base/input-error.ts';
import { contentsOf, UNKNOWN_TEXT, MOST_FILE_BYTES, type Contents } from '../scene/contents.ts';
import { parseJson } from '../scene/json.ts';
import { SCENE_VERSION } from '../scene/schema.ts';
import { serve } from './serve.ts';

const USAGE = `Usage:
  stagecraft [--port N]       serve the app on this computer
  stagecraft run FILE         solve a scene, a saved slide or a problem's text, and print the results as JSON
  stagecraft analyze FILE|ID  print the properties of a tableau, or of a catalogue method, as JSON

A file name of - means standard input.
Exit status: 0, 1 if a run failed, 2 for input that cannot be read.`;

const EXIT = { ok: 0, runFailed: 1, badInput: 2 };
const HIGHEST_PORT = 65535;

const print = (result: unknown) => console.log(JSON.stringify(result, null, 2));

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Reading it is not allowed.',
};

/** A file, or standard input for "-". Reading stops where it is plain that the file is past every limit. */
async function readBytes(path: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      pieces.push(piece);
      size += piece.length;
      if (size >= MOST_FILE_BYTES) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(REASONS[code] ?? message);
  }
  return Buffer.concat(pieces);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        port: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean' },
      },
    });
  } catch (error) {
    throw new InputError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

async function serveApp(port: string | undefined): Promise<number> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= HIGHEST_PORT)) {
    throw new InputError(`The port must be a whole number up to ${HIGHEST_PORT}, not "${port}".`);
  }
  const page = new URL(/* @vite-ignore */ '../index.html', import.meta.url);
  const address = await serve(page, port === undefined ? undefined : Number(port));
  console.log(`Stagecraft is at ${address} (Ctrl+C stops it)`);
  return EXIT.ok;
}

/** For a file that was given to the wrong command. */
const WHAT_IT_IS = {
  scene: 'It is a scene, not a tableau. Use "stagecraft run".',
  problem: 'It is a problem, not a tableau. Use "stagecraft run".',
  tableau: 'It is a tableau, with no problem to solve. Use "stagecraft analyze".',
  lesson: 'It is a lesson. Open it in the app, which "stagecraft" serves.',
};

function sceneIn({ kind, text }: Contents): SceneInput {
  // `solve` checks the shape.
  if (kind === 'scene') return parseJson(text, kind) as SceneInput;
  if (kind === 'problem') return { version: SCENE_VERSION, problem: { equations: text } };
  throw new InputError(kind ? WHAT_IT_IS[kind] : UNKNOWN_TEXT);
}

/** Text of no known kind goes to `analyze` too: it may be an id, or get a message with a place. */
function tableauIn({ kind = 'tableau', text }: Contents): string {
  if (kind !== 'tableau') throw new InputError(WHAT_IT_IS[kind]);
  return text;
}

async function run(path: string, warn: Warn): Promise<number> {
  const solution = solve(sceneIn(contentsOf(await readBytes(path), 'scene', warn)));
  print(solution);
  for (const warning of solution.warnings) warn(warning);
  return solution.runs.some(({ status }) => status === 'failed') ? EXIT.runFailed : EXIT.ok;
}

/** An id is looked up first, so ./rk4 names a file called rk4. */
async function analyzeMethod(fileOrId: string, warn: Warn): Promise<number> {
  const isId = findMethod(fileOrId) !== undefined;
  if (!isId && fileOrId !== '-' && !existsSync(fileOrId)) {
    throw new InputError(`There is no such file. ${tryReading(() => methodById(fileOrId)).error?.message}`);
  }
  print(analyze(isId ? fileOrId : tableauIn(contentsOf(await readBytes(fileOrId), 'tableau', warn))));
  return EXIT.ok;
}

const COMMANDS = new Map([
  ['run', { takes: 'one file', carryOut: run }],
  ['analyze', { takes: 'one file or id', carryOut: analyzeMethod }],
]);

async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  if (values.help || values.version) {
    console.log(values.help ? USAGE : version);
    return EXIT.ok;
  }
  if (positionals.length === 0) return serveApp(values.port);
  const [name, file] = positionals;
  const command = COMMANDS.get(name);
  if (!command) throw new InputError(`There is no command "${name}".\n\n${USAGE}`);
  if (positionals.length !== 2) throw new InputError(`"${name}" takes ${command.takes}.\n\n${USAGE}`);
  try {
    return await command.carryOut(file, (warning) =>
      console.error(`stagecraft: ${file}: warning: ${warning}`),
    );
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`stagecraft: ${error.message}`);
  process.exitCode = EXIT.badInput;
}
