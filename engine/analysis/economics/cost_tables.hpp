#pragma once

#include "engine/analysis/economics/cost_effectiveness.hpp"
#include "engine/core/result_table.hpp"

namespace hiv {

/// Scenarios with their results, the baseline first.
struct CostedScenarios {
    const Economics& economics;
    CostSettings settings;
    std::vector<Scenario> scenarios;
    std::vector<ScenarioResults> results;
    YearRange years;
    Contrast contrast = Contrast::Absolute;
};

/// A row for each scenario, with its standing on the frontiers for infections and for QALYs. The
/// percent contrast adds the extra cost and the QALYs gained as percentages.
ResultTable costEffectivenessTable(const CostedScenarios& costed);
/// A row for each scenario, year and component, and one for each year's total. A contrast leaves
/// out the baseline, and gives what extraYearlyCosts does.
ResultTable yearlyCostTable(const CostedScenarios& costed);

/// Adds columns that say how costs were worked out: the years, currency, discount rate and prices.
void addCostColumns(ResultTable& table, const Economics& economics, const CostSettings& settings,
                    YearRange years);
ResultTable::Cell cellOf(std::optional<double> value);

} // namespace hiv
