`if VHDL_VERSION >= "2008" then
-- The rounding and overflow styles of the fixed-point and floating-point packages.
package fixed_float_types is
  -- Round to the nearest value, a tie to the even one; or drop the extra bits.
  type fixed_round_style_type is (fixed_round, fixed_truncate);

  -- On overflow, give the nearest value that fits; or drop the extra bits.
  type fixed_overflow_style_type is (fixed_saturate, fixed_wrap);

  -- Round to the nearest value, a tie to the even one; upwards; downwards; or towards zero.
  type round_type is (round_nearest, round_inf, round_neginf, round_zero);
end package fixed_float_types;
`end if
