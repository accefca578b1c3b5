// What the schemas of the project file are made of. Each layer has the schema of its own table, and
// `npm run docs:schema` joins them into server/dvhdl.schema.json. In a message, `{key}` stands for the key at fault.
import * as z from 'zod/mini';
import { isTable, type KeyPath, type Table } from './toml';

export interface Violation {
  readonly path: KeyPath;
  readonly message: string;
  readonly isUnknownKey: boolean;
}

/** For editors, which show the description and offer the default. */
export function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
  usual?: unknown,
): z.ZodMiniOptional<Schema> {
  const described = z.optional(schema);
  z.globalRegistry.add(described, { description, default: usual });
  return described;
}

export function required<Value>(
  schema: z.ZodMiniType<Value>,
  description: string,
  missing: string,
): z.ZodMiniType<Value> {
  return z.nonoptional(z.optional(schema), missing).register(z.globalRegistry, { description });
}

export function flag(): z.ZodMiniBoolean {
  return z.boolean('{key} must be true or false');
}

/** A list, for which a lone element may stand. */
export function listOf<Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> {
  return z.pipe(
    z.union([item, z.array(item)]),
    z.transform((given) => (Array.isArray(given) ? given : [given])),
  );
}

/** A text that `parse` makes a value of. */
export function parsedText<Value>(
  text: z.ZodMiniType<string>,
  parse: (text: string) => Value | undefined,
  message: string,
): z.ZodMiniType<Value> {
  return z.pipe(
    text,
    z.transform((input, { issues }) => {
      const value = parse(input);
      if (value === undefined) issues.push({ code: 'custom', input, message });
      return value ?? z.NEVER;
    }),
  );
}

/** A table with no other keys than those of `shape`. */
export function tableOf<Shape extends z.core.$ZodShape>(
  shape: Shape,
  message: string,
  unknownKey = (key: string, known: readonly string[]) => `unknown key ${key}; expected ${known.join(', ')}`,
): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    // All unknown keys share one issue, so its message is a list.
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? JSON.stringify(issue.keys.map((key) => unknownKey(key, Object.keys(shape))))
        : message,
  });
}

/** What is wrong is left out, and the rest still applies. So `schema` must accept an empty table. */
export function validate<Value>(
  schema: z.ZodMiniType<Value>,
  table: unknown,
): { value: Value; violations: Violation[] } {
  const result = schema.safeParse(table);
  if (result.success) return { value: result.data, violations: [] };
  const violations = result.error.issues.flatMap((issue) => violationsOf(issue, []));
  const paths = violations.map(({ path }) => path);
  // What is then wrong, such as a library that has lost its files, only follows from these.
  return { value: validate(schema, without(table, paths)).value, violations };
}

function violationsOf(issue: z.core.$ZodIssue, outer: KeyPath): Violation[] {
  const path = [...outer, ...issue.path];
  switch (issue.code) {
    case 'unrecognized_keys': {
      const messages = JSON.parse(issue.message) as string[];
      return issue.keys.map((key, i) => ({ path: [...path, key], message: messages[i], isUnknownKey: true }));
    }
    case 'invalid_union': {
      // The alternative that was meant is the one whose fault lies inside the value, or else the first.
      const alternatives = issue.errors.map((issues) => issues.flatMap((each) => violationsOf(each, path)));
      return alternatives.find(([first]) => first.path.length > path.length) ?? alternatives[0];
    }
    default: {
      const key = String(path.findLast((part) => typeof part === 'string'));
      return [{ path, message: issue.message.replaceAll('{key}', () => key), isUnknownKey: false }];
    }
  }
}

/** A copy that lacks what the paths lead to. Where a path leads to a missing key, the table that needs it goes. */
function without(value: unknown, paths: readonly KeyPath[]): unknown {
  const kept = (key: PropertyKey, item: unknown): unknown[] => {
    const inner = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    const leadsInside = ([next]: KeyPath): boolean =>
      (isTable(item) || Array.isArray(item)) && next !== undefined && Object.hasOwn(item, next);
    return inner.length === 0 ? [item] : inner.every(leadsInside) ? [without(item, inner)] : [];
  };
  return Array.isArray(value)
    ? value.flatMap((item, index) => kept(index, item))
    : Object.fromEntries(
        Object.entries(value as Table).flatMap(([key, item]) => kept(key, item).map((rest) => [key, rest])),
      );
}
