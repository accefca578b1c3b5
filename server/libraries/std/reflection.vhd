`if VHDL_VERSION >= "2019" then
-- Mirrors, which the attribute 'reflect gives: they describe a subtype, or a copy of a value.
package reflection is
  -- An index or a length of any discrete type.
  type index is range integer'low to integer'high;
  -- The indexes from 0 up.
  subtype natural_index is index range 0 to index'high;
  -- The indexes from 1 up.
  subtype positive_index is index range 1 to index'high;
  -- One index for each dimension.
  type index_vector is array (natural_index range <>) of index;

  -- The class of a type.
  type type_class is (
    class_enumeration, class_integer, class_floating, class_physical, class_record,
    class_array, class_access, class_file, class_protected
  );
  -- The class of the type of a value.
  alias value_class is type_class;

  type subtype_mirror_pt;
  -- Describes any subtype.
  type subtype_mirror is access subtype_mirror_pt;
  type value_mirror_pt;
  -- Describes any value.
  type value_mirror is access value_mirror_pt;
  type enumeration_subtype_mirror_pt;
  -- Describes an enumeration subtype.
  type enumeration_subtype_mirror is access enumeration_subtype_mirror_pt;
  type enumeration_value_mirror_pt;
  -- Describes an enumeration value.
  type enumeration_value_mirror is access enumeration_value_mirror_pt;
  type integer_subtype_mirror_pt;
  -- Describes an integer subtype.
  type integer_subtype_mirror is access integer_subtype_mirror_pt;
  type integer_value_mirror_pt;
  -- Describes an integer value.
  type integer_value_mirror is access integer_value_mirror_pt;
  type floating_subtype_mirror_pt;
  -- Describes a floating subtype.
  type floating_subtype_mirror is access floating_subtype_mirror_pt;
  type floating_value_mirror_pt;
  -- Describes a floating value.
  type floating_value_mirror is access floating_value_mirror_pt;
  type physical_subtype_mirror_pt;
  -- Describes a physical subtype.
  type physical_subtype_mirror is access physical_subtype_mirror_pt;
  type physical_value_mirror_pt;
  -- Describes a physical value.
  type physical_value_mirror is access physical_value_mirror_pt;
  type record_subtype_mirror_pt;
  -- Describes a record subtype.
  type record_subtype_mirror is access record_subtype_mirror_pt;
  type record_value_mirror_pt;
  -- Describes a record value.
  type record_value_mirror is access record_value_mirror_pt;
  type array_subtype_mirror_pt;
  -- Describes an array subtype.
  type array_subtype_mirror is access array_subtype_mirror_pt;
  type array_value_mirror_pt;
  -- Describes an array value.
  type array_value_mirror is access array_value_mirror_pt;
  type access_subtype_mirror_pt;
  -- Describes an access subtype.
  type access_subtype_mirror is access access_subtype_mirror_pt;
  type access_value_mirror_pt;
  -- Describes an access value.
  type access_value_mirror is access access_value_mirror_pt;
  type file_subtype_mirror_pt;
  -- Describes a file subtype.
  type file_subtype_mirror is access file_subtype_mirror_pt;
  type file_value_mirror_pt;
  -- Describes a file value.
  type file_value_mirror is access file_value_mirror_pt;
  type protected_subtype_mirror_pt;
  -- Describes a protected subtype.
  type protected_subtype_mirror is access protected_subtype_mirror_pt;
  type protected_value_mirror_pt;
  -- Describes a protected value.
  type protected_value_mirror is access protected_value_mirror_pt;

  -- What can be asked of an enumeration value.
  type enumeration_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return enumeration_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- The position number.
    impure function pos return integer;
    -- The value as text.
    impure function image return string;
  end protected;

  -- What can be asked of an enumeration subtype.
  type enumeration_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- A literal by its position.
    impure function enumeration_literal (literal_idx : natural_index) return enumeration_value_mirror;
    -- A literal by its image.
    impure function enumeration_literal (literal_name : string) return enumeration_value_mirror;
    -- The left bound of the range.
    impure function left return enumeration_value_mirror;
    -- The right bound of the range.
    impure function right return enumeration_value_mirror;
    -- The low bound of the range.
    impure function low return enumeration_value_mirror;
    -- The high bound of the range.
    impure function high return enumeration_value_mirror;
    -- How many values the range has.
    impure function length return index;
    -- Whether the range ascends.
    impure function ascending return boolean;
  end protected;

  -- What can be asked of an integer value.
  type integer_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return integer_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- The number.
    impure function value return integer;
    -- The value as text.
    impure function image return string;
  end protected;

  -- What can be asked of an integer subtype.
  type integer_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- The left bound of the range.
    impure function left return integer_value_mirror;
    -- The right bound of the range.
    impure function right return integer_value_mirror;
    -- The low bound of the range.
    impure function low return integer_value_mirror;
    -- The high bound of the range.
    impure function high return integer_value_mirror;
    -- How many values the range has.
    impure function length return index;
    -- Whether the range ascends.
    impure function ascending return boolean;
  end protected;

  -- What can be asked of a floating value.
  type floating_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return floating_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- The number.
    impure function value return real;
    -- The value as text.
    impure function image return string;
  end protected;

  -- What can be asked of a floating subtype.
  type floating_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- The left bound of the range.
    impure function left return floating_value_mirror;
    -- The right bound of the range.
    impure function right return floating_value_mirror;
    -- The low bound of the range.
    impure function low return floating_value_mirror;
    -- The high bound of the range.
    impure function high return floating_value_mirror;
    -- Whether the range ascends.
    impure function ascending return boolean;
  end protected;

  -- What can be asked of a physical value.
  type physical_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return physical_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- The unit that value counts in: the primary one.
    impure function unit_index return index;
    -- The number of primary units.
    impure function value return integer;
    -- The value as text.
    impure function image return string;
  end protected;

  -- What can be asked of a physical subtype.
  type physical_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- How many units the type has.
    impure function units_length return index;
    -- The name of a unit. The primary one is 1.
    impure function unit_name (unit_idx : index) return string;
    -- The index of a unit.
    impure function unit_index (unit_name : string) return index;
    -- A unit in primary units.
    impure function scale (unit_idx : index) return natural;
    -- A unit in primary units.
    impure function scale (unit_name : string) return natural;
    -- The left bound of the range.
    impure function left return physical_value_mirror;
    -- The right bound of the range.
    impure function right return physical_value_mirror;
    -- The low bound of the range.
    impure function low return physical_value_mirror;
    -- The high bound of the range.
    impure function high return physical_value_mirror;
    -- How many values the range has.
    impure function length return index;
    -- Whether the range ascends.
    impure function ascending return boolean;
  end protected;

  -- What can be asked of a record value.
  type record_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return record_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- An element by its position, from 0.
    impure function get (element_idx : index) return value_mirror;
    -- An element by its name.
    impure function get (element_name : string) return value_mirror;
  end protected;

  -- What can be asked of a record subtype.
  type record_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- How many elements it has.
    impure function length return index;
    -- The name of an element. The first is 0.
    impure function element_name (element_idx : index) return string;
    -- The position of an element.
    impure function element_index (element_name : string) return index;
    -- The subtype of an element.
    impure function element_subtype (element_idx : index) return subtype_mirror;
    -- The subtype of an element.
    impure function element_subtype (element_name : string) return subtype_mirror;
  end protected;

  -- What can be asked of an array value.
  type array_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return array_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- An element by its indexes.
    impure function get (idx : index) return value_mirror;
    -- An element by its indexes.
    impure function get (idx1, idx2 : index) return value_mirror;
    -- An element by its indexes.
    impure function get (idx1, idx2, idx3 : index) return value_mirror;
    -- An element by its indexes.
    impure function get (idx : index_vector) return value_mirror;
  end protected;

  -- What can be asked of an array subtype.
  type array_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- How many indexes it has.
    impure function dimensions return index;
    -- The subtype of an index.
    impure function index_subtype (idx : index := 1) return subtype_mirror;
    -- The subtype of the elements.
    impure function element_subtype return subtype_mirror;
    -- The left bound of the index range.
    impure function left (idx : index := 1) return index;
    -- The right bound of the index range.
    impure function right (idx : index := 1) return index;
    -- The low bound of the index range.
    impure function low (idx : index := 1) return index;
    -- The high bound of the index range.
    impure function high (idx : index := 1) return index;
    -- How many values the index range has.
    impure function length (idx : index := 1) return index;
    -- Whether the index range ascends.
    impure function ascending (idx : index := 1) return boolean;
  end protected;

  -- What can be asked of an access value.
  type access_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return access_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- The designated value.
    impure function get return value_mirror;
    -- Whether it designates nothing.
    impure function is_null return boolean;
  end protected;

  -- What can be asked of an access subtype.
  type access_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- The subtype of what it holds.
    impure function designated_subtype return subtype_mirror;
  end protected;

  -- What can be asked of a file value.
  type file_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return file_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
    -- The name that the file was opened with.
    impure function get_file_logical_name return string;
    -- How the file was opened.
    impure function get_file_open_kind return file_open_kind;
  end protected;

  -- What can be asked of a file subtype.
  type file_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- The subtype of what it holds.
    impure function designated_subtype return subtype_mirror;
  end protected;

  -- What can be asked of a protected value.
  type protected_value_mirror_pt is protected
    -- Its subtype.
    impure function get_subtype_mirror return protected_subtype_mirror;
    -- The same value, as one of any class.
    impure function to_value_mirror return value_mirror;
  end protected;

  -- What can be asked of a protected subtype.
  type protected_subtype_mirror_pt is protected
    -- The same subtype, as one of any class.
    impure function to_subtype_mirror return subtype_mirror;
    -- Its name, in upper case.
    impure function simple_name return string;
  end protected;

  -- What can be asked of any subtype.
  type subtype_mirror_pt is protected
    -- The class of its type.
    impure function get_type_class return type_class;
    -- Its name, in upper case.
    impure function simple_name return string;
    -- The same subtype, which must be of this class.
    impure function to_enumeration return enumeration_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_integer return integer_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_floating return floating_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_physical return physical_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_record return record_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_array return array_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_access return access_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_file return file_subtype_mirror;
    -- The same subtype, which must be of this class.
    impure function to_protected return protected_subtype_mirror;
  end protected;

  -- What can be asked of any value.
  type value_mirror_pt is protected
    -- The class of its type.
    impure function get_value_class return value_class;
    -- Its subtype.
    impure function get_subtype_mirror return subtype_mirror;
    -- The same value, which must be of this class.
    impure function to_enumeration return enumeration_value_mirror;
    -- The same value, which must be of this class.
    impure function to_integer return integer_value_mirror;
    -- The same value, which must be of this class.
    impure function to_floating return floating_value_mirror;
    -- The same value, which must be of this class.
    impure function to_physical return physical_value_mirror;
    -- The same value, which must be of this class.
    impure function to_record return record_value_mirror;
    -- The same value, which must be of this class.
    impure function to_array return array_value_mirror;
    -- The same value, which must be of this class.
    impure function to_access return access_value_mirror;
    -- The same value, which must be of this class.
    impure function to_file return file_value_mirror;
    -- The same value, which must be of this class.
    impure function to_protected return protected_value_mirror;
  end protected;
end package reflection;
`end if
