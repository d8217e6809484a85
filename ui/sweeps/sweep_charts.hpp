#pragma once

#include "engine/analysis/outcomes/contrast.hpp"
#include "engine/analysis/sweeps/sweep_outcomes.hpp"
#include "engine/storage/run_record.hpp"
#include "ui/charts/chart.hpp"

namespace hiv {

/// How a finished sweep is looked at. Changing it runs nothing.
struct SweepView {
    SweepRecipe::View kind = SweepRecipe::View::Outcome;
    std::string outcome;
    std::size_t scenario = 0;   ///< the one that a heat map or a scatter shows
    std::size_t acrossAxis = 0; ///< of a scatter
    std::size_t colourAxis = 0; ///< of a scatter; the same as acrossAxis for no colours
    CostSettings costs;
    std::vector<int> styles; ///< of the baseline, then each scenario; see scenarioStyle
    Contrast contrast = Contrast::Absolute; ///< of new infections over time

    bool operator==(const SweepView&) const = default;
};

/// Whether the view shows one scenario only, and whether it is a scatter.
bool showsOneScenario(const SweepDesign& design, SweepRecipe::View kind);
bool isScatter(const SweepDesign& design, SweepRecipe::View kind);

/// Bars for no input, lines for one, a heat map for two, a scatter for random mixes, or a tornado;
/// or else, as the view asks, the cost plane or new infections over time.
Chart sweepChart(const std::shared_ptr<const SweepResults>& results, const RunRecord& record,
                 const SweepView& view);

} // namespace hiv
