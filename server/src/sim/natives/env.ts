import { paths } from '../../host';
import { TOOL, type Location } from '../../syntax';
import { BoundedPointer, type Pointer } from '../runtime/data';
import { Finish } from '../runtime/errors';
import { fromDisplay, fromText, toDisplay, asText, type Characters } from '../runtime/text';
import { ASSERTIONS } from './env-assertions';
import { CALENDAR, dateImage } from './env-calendar';
import { DIRECTORIES } from './env-directories';
import {
  displayLine,
  lineText,
  newArray,
  type Native,
  type NativeContext,
  type NativePackage,
  type Reference,
} from './native';

function ending(kind: Finish['kind']): Native {
  return () =>
    (status?: number): never => {
      throw new Finish(kind, status);
    };
}

/** A function that has one overload for STRING and one for LINE, which is null where there is no text. */
function textual(text: (context: NativeContext, argument: Characters) => string | undefined): Native {
  return ({ result }, context) =>
    (argument: Characters) => {
      const found = text(context, argument);
      if (result?.type.kind !== 'access') return fromDisplay(found ?? '');
      return found === undefined ? null : displayLine(found);
    };
}

function lineOf({ source, start }: Location): number {
  return source.positionAt(start).line + 1;
}

/** A CALL_PATH_ELEMENT. */
type CallPathElement = [name: Pointer | null, fileName: Pointer | null, filePath: Pointer | null, line: number];

function callPath(context: NativeContext): Pointer {
  const elements = context.callPath().map(({ name, location }) => {
    const { path } = location.source;
    const designator = /^(?:function|procedure|process|concurrent \w+(?: call)?) (.*)/.exec(name)?.[1] ?? '';
    const texts = [
      designator.startsWith('\\') ? designator : designator.toUpperCase(),
      paths.basename(path),
      paths.dirname(path),
    ];
    return [...texts.map((text) => displayLine(text)), lineOf(location)];
  });
  return newArray(elements);
}

function elementImage([name, fileName, filePath, line]: CallPathElement): string {
  const [designator, file, folder] = [name, fileName, filePath].map((part) => lineText(part));
  return `${folder}/${file}:${line}:${designator}`;
}

const toString: Native = ({ parameters: [{ subtype }] }) => {
  if (subtype.type.name === 'time_record') return dateImage;
  if (subtype.type.kind === 'record') return ({ value }: Reference<CallPathElement>) => fromText(elementImage(value));
  return ({ value }: Reference, separator: Characters) => {
    const elements = (value instanceof BoundedPointer ? value.value : (value ?? [])) as CallPathElement[];
    return fromText(elements.map(elementImage).join(asText(separator)));
  };
};

/** The subprograms that ask about PSL are left out. */
export const ENV: NativePackage = {
  stop: ending('stopped'),
  finish: ending('finished'),
  resolution_limit: () => (): number => 1,
  ...CALENDAR,
  ...DIRECTORIES,
  ...ASSERTIONS,
  ...Object.fromEntries([...TOOL].map(([key, value]) => [key, textual(() => value)])),
  vhdl_version: textual(({ standard }) => String(standard)),
  getenv: textual(({ standard, files }, characters) => {
    const name = toDisplay(characters);
    const own =
      name === 'VHDL_VERSION'
        ? String(standard)
        : name === name.toUpperCase()
          ? TOOL.get(name.toLowerCase())
          : undefined;
    return own ?? files.outside.environmentVariable(name);
  }),
  to_string: toString,
  get_call_path: (_, context) => () => callPath(context),
  file_name: textual((context) => paths.basename(context.caller().source.path)),
  file_path: textual((context) => paths.dirname(context.caller().source.path)),
  file_line: (subprogram, context) =>
    subprogram.result?.type.kind === 'integer'
      ? (): number => lineOf(context.caller())
      : textual(() => String(lineOf(context.caller())))(subprogram, context),
};
