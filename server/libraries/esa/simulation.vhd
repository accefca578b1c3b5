-- The choice of timing corner for board-level models in the ESA and CENELEC style.
package Simulation is
  -- Which set of timing figures a model uses.
  type SimConditionType is (WorstCase, TypCase, BestCase);

  -- One timing figure in each corner.
  type TimeArray is array (SimConditionType) of time;
end package Simulation;
