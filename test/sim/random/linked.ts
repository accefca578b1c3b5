import type { Random } from '../../libraries/random';
import { CONTEXT, SUPPORT, times } from './vectors';

const LEVELS = ["'0'", "'1'", "'0'", "'1'", "'X'", "'Z'", "'H'"];

/** A design whose subprograms follow and move pointers, piece strings together and fill vectors in loops. */
export function linkedDesign(random: Random) {
  let labels = 0;
  const index = (loops: readonly string[]) =>
    random.pick(['1', '2', '3', 'id.slot', 'other', 'moving', ...loops, ...loops]);
  const table = () => random.pick(['tables', 'tables', 'tables', 'twin', 'local']);
  const model = (loops: readonly string[]) => `${table()}(${index(loops)})`;
  const bin = (loops: readonly string[]) => `${model(loops)}.bins(${index(loops)})`;
  const bit = (row: string, loops: readonly string[]) =>
    `${row}(${row}'low + (${index(loops)} * ${random.pick([1, 1, 13, 31])} + ${random.between(0, 40)}) mod ${row}'length)`;
  const level = (loops: readonly string[]) => random.pick([random.pick(LEVELS), `levels(${bin(loops)}.hits mod 9)`]);
  const statement = (loops: readonly string[], nesting: number): string => {
    const [a, b] = [bin(loops), bin(loops)];
    const row = random.pick(['short', 'long', 'sized', 'given']);
    const name = `i${labels++}`;
    const left = random.between(1, 5);
    const inner = (around: readonly string[]) => times(4, () => statement(around, nesting - 1)).join('\n');
    const loop = () =>
      `l${name} : for ${name} in ${random.pick(['1 to 3', '3 downto 1', "tables'range"])} loop\n${inner([...loops, name])}\nend loop;`;
    if (nesting > 0 && random.oneIn(2))
      return random.oneIn(4) ? `if ${a}.hits > ${b}.hits then\n${inner(loops)}\nend if;` : loop();
    return random.pick([
      ...times(3, () => `${a}.hits := (${a}.hits * 3 + ${b}.hits + 1) mod 101;`),
      ...times(4, () => `${bit(row, loops)} := ${level(loops)};`),
      `${a} := ${b};`,
      `${a}.flags(${index(loops)}) := ${random.pick([bit(row, loops), level(loops)])};`,
      `${model(loops)} := ${model(loops)};`,
      `${model(loops)}.bins := new bin_list'(${model(loops)}.bins.all);`,
      `${table()} := ${random.pick([table(), `new model_list'(${table()}.all)`])};`,
      `${random.pick(['renew', 'renew_both'])}(${table()});`,
      `bump(${a});`,
      `moving := ${a}.hits mod 3 + 1;`,
      `${a}.name := new string'(${random.pick(['word(1 to 4)', 'word(5 to 8)', `to_string(1000 + ${b}.hits)`])});`,
      `word(${left} to ${left + 3}) := ${random.pick([`${a}.name.all`, 'word(3 to 6)', '"wxyz"'])};`,
      `${a}.name(${a}.name'left + 1) := word(${left});`,
      loops.length > 0 ? `${random.pick(['next', 'exit'])} l${random.pick(loops)} when ${a}.hits mod 4 = 0;` : 'null;',
    ]);
  };
  const procedure = (
    number: number,
  ) => `procedure step${number} (id : handle; other : positive; given : inout std_ulogic_vector) is
variable local : model_link := tables;
variable moving : positive := other;
variable word : string(1 to 8) := "abcdefgh";
variable short : std_ulogic_vector(11 downto 0);
variable long : std_ulogic_vector(3 to 80);
variable sized : std_ulogic_vector(20 * other downto 1);
begin
${times(6, () => statement([], 2)).join('\n')}
show("n${labels++}", word & to_string(short & long & sized & given));
for i in 1 to 3 loop for j in 1 to 3 loop
show("n${labels++}", tables(i).bins(j).name.all & to_string(tables(i).bins(j).hits) & to_string(local(i).bins(j).flags));
end loop; end loop;
end;`;
  return `${SUPPORT}${CONTEXT}
entity bench is end;
architecture random of bench is
constant levels : std_ulogic_vector(0 to 8) := "0110XZ01L";
type bin is record name : std.textio.line; hits : natural; flags : std_ulogic_vector(1 to 3); end record;
type bin_list is array (positive range <>) of bin;
type bin_link is access bin_list;
type model is record bins : bin_link; end record;
type model_list is array (positive range <>) of model;
type model_link is access model_list;
type handle is record slot : positive; end record;
begin
process
variable tables, twin : model_link;
variable row : std_ulogic_vector(69 downto 0);
procedure renew (link : inout model_link) is
begin link := new model_list'(link.all); link(2).bins := new bin_list'(link(3).bins.all); end;
procedure renew_both (variable link : in model_link) is
variable copy : model_link := new model_list'(link.all);
begin tables := copy; twin(1) := copy(2); end;
procedure bump (item : inout bin) is begin item.hits := item.hits + 1; end;
${times(16, procedure).join('\n')}
begin
tables := new model_list(${random.pick(['1 to 3', '3 downto 1'])});
for i in 1 to 3 loop
tables(i).bins := new bin_list(${random.pick(['1 to 3', '3 downto 1'])});
for j in 1 to 3 loop tables(i).bins(j) := (new string'("name"), 10 * i + j, "UUU"); end loop;
end loop;
twin := new model_list'(tables.all);
${times(16, (number) => `step${number}((slot => ${random.between(1, 3)}), ${random.between(1, 3)}, row(${random.between(3, 69)} downto 2));`).join('\n')}
wait;
end process;
end;
`;
}
