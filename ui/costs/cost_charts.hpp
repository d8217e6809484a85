#pragma once

#include "engine/analysis/economics/cost_effectiveness.hpp"
#include "engine/analysis/economics/frontier.hpp"
#include "ui/charts/chart.hpp"
#include "ui/context.hpp"

namespace hiv {

/// The currency's name, or words saying that none is stated.
QString currencyLabel(const Economics& economics, const CostSettings& settings);
/// The currency, the discount rate and every unit cost, for an exported chart's caption.
QString describeCosts(const Economics& economics, const CostSettings& settings);
QString standingLabel(Standing::Kind kind);

/// Marks each series, whose one point is an option's effect (x) and extra cost (y), by its
/// standing, and draws the efficient frontier through them.
void addFrontier(Chart& chart);
/// The same for options whose standings were found on another scale.
void addFrontier(Chart& chart, const std::vector<Standing>& found);

enum class CostEffect { InfectionsAverted, QalysGained };

/// The baseline and each scenario shown that has results, over the years that they share.
struct CostComparison {
    struct Option {
        ScenarioEntry entry;
        ScenarioResults results;
        CostEffectiveness value;
        Standing standing;
        bool isStale = false;
    };

    CostComparison(Context& context, CostEffect chosenEffect);
    const Summary& effectOf(const Option& option, bool isPercent = false) const;

    CostEffect effect;
    YearRange years;
    std::vector<Option> options; ///< the baseline first; empty until it has a result
};

/// It shows differences already, so only the percent contrast changes it.
Chart costPlaneChart(Context& context, const CostComparison& comparison);
/// The selected scenario's cost in each year, or its contrast with the baseline's, by component.
Chart yearlyCostChart(Context& context);

} // namespace hiv
